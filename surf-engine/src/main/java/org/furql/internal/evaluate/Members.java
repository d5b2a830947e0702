package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Tuples;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Group;

/** For one statement, each group's distinct x with their best degrees for B and A, in primitive arrays. */
final class Members {
    private final Statement statement;
    private final Frame frame;
    private final int[] over;
    private final int[] key;
    private final Tuples members;
    private final DoubleArrayList degreesB = new DoubleArrayList();
    private final DoubleArrayList degreesA = new DoubleArrayList();

    /** Whether A sees nothing of a row but its group and its x, and so need not be tried twice for them. */
    private final boolean settledByFirstRow;

    Members(Statement statement, Plan.Grouping grouping, Frame frame) {
        this.statement = statement;
        this.frame = frame;
        over = frame.slotsOf(statement.over());
        key = new int[1 + over.length];
        members = new Tuples(key.length);
        Set<Var> shared = Variables.mentioned(statement.pattern());
        shared.retainAll(Variables.possible(grouping.input()));
        settledByFirstRow = Variables.plus(grouping.keys(), statement.over()).containsAll(shared);
    }

    /** Takes the current row of B. One that leaves x unbound has no x to count. */
    void add(int group, double degreeB, DoubleSupplier degreeA) {
        key[0] = group;
        frame.copy(over, key, 1);
        for (int id : key) {
            if (id == Frame.UNBOUND) {
                return;
            }
        }
        int member = members.add(key);
        if (member == degreesB.size()) {
            degreesB.add(degreeB);
            degreesA.add(degreeA.getAsDouble());
            return;
        }
        degreesB.set(member, Degrees.or(degreesB.getDouble(member), degreeB));
        if (!settledByFirstRow && degreesA.getDouble(member) < 1) {
            degreesA.set(member, Degrees.or(degreesA.getDouble(member), degreeA.getAsDouble()));
        }
    }

    /** The statement's truth for each group. A counting sort brings each group's members together. */
    double[] truths(int groups, Runnable checkCancelled) {
        int[] starts = new int[groups + 1];
        for (int member = 0; member < members.size(); member++) {
            starts[members.get(member, 0) + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        double[] sortedB = new double[members.size()];
        double[] sortedA = new double[members.size()];
        for (int member = 0; member < members.size(); member++) {
            int place = next[members.get(member, 0)]++;
            sortedB[place] = degreesB.getDouble(member);
            sortedA[place] = degreesA.getDouble(member);
        }
        double[] truths = new double[groups];
        for (int group = 0; group < groups; group++) {
            checkCancelled.run();
            Group view = new Group(
                    Arrays.copyOfRange(sortedB, starts[group], starts[group + 1]),
                    Arrays.copyOfRange(sortedA, starts[group], starts[group + 1]));
            truths[group] = statement.interpretation().truth(statement.quantifier(), view);
        }
        return truths;
    }
}
