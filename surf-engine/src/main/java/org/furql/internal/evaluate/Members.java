package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Tuples;
import org.furql.internal.score.Group;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** For one statement, each group's distinct x with their best degrees for B and A, in primitive arrays. */
final class Members {
    /** Its degrees, twice over and with room to grow, and its place in the sorting. */
    private static final long BYTES_PER_MEMBER = 44;

    private final Statement statement;
    private final Frame frame;
    private final Run run;
    private final LongConsumer memory;
    private final int[] over;
    private final int[] key;
    private final Tuples members;
    private final DoubleArrayList degreesB;
    private final DoubleArrayList degreesA;

    /** By member, while a trace is on. */
    private final List<Evidence> forB = new ArrayList<>();

    private final List<Evidence> forA = new ArrayList<>();

    /** The members, by group, from {@link #starts} on. */
    private int[] sorted = {};

    private int[] starts = {};

    /** Whether A sees nothing of a row but its group and its x, and so need not be tried twice for them. */
    private final boolean settledByFirstRow;

    /** Tries A for the current row of B. */
    interface Judge {
        double degree();

        /** For the latest degree. */
        default Evidence evidence() {
            return Evidence.NONE;
        }
    }

    Members(Statement statement, Plan.Grouping grouping, Frame frame, Run run, LongConsumer memory) {
        this(statement, isSettledByFirstRow(statement, grouping), frame, run, memory, 0);
    }

    private Members(
            Statement statement, boolean settledByFirstRow, Frame frame, Run run, LongConsumer memory, int expected) {
        this.run = run;
        this.statement = statement;
        this.frame = frame;
        this.memory = memory;
        this.settledByFirstRow = settledByFirstRow;
        over = frame.slotsOf(statement.over());
        key = new int[1 + over.length];
        members = new Tuples(key.length, expected);
        degreesB = new DoubleArrayList(expected);
        degreesA = new DoubleArrayList(expected);
    }

    private static boolean isSettledByFirstRow(Statement statement, Plan.Grouping grouping) {
        Set<Var> shared = Variables.mentioned(statement.pattern());
        shared.retainAll(grouping.input().outputs());
        return Variables.plus(grouping.keys(), statement.over()).containsAll(shared);
    }

    /** An empty one for the next groups. This one stays as it is, for the reasons that it has given. */
    Members next() {
        return new Members(statement, settledByFirstRow, frame, run, memory, members.size());
    }

    /** Takes the current row of B. One that leaves x unbound has no x to count. */
    void add(int group, double degreeB, Judge a) {
        key[0] = group;
        frame.copy(over, key, 1);
        for (int id : key) {
            if (id == Frame.UNBOUND) {
                return;
            }
        }
        int member = members.add(key);
        boolean first = member == degreesB.size();
        if (first) {
            memory.accept(BYTES_PER_MEMBER + members.bytesPerTuple());
            degreesB.add(0);
            degreesA.add(0);
        }
        if (degreeB > degreesB.getDouble(member)) {
            degreesB.set(member, degreeB);
            keep(run.trace().current(), forB, member);
        }
        if (first || (!settledByFirstRow && degreesA.getDouble(member) < 1)) {
            double degreeA = a.degree();
            if (first || degreeA > degreesA.getDouble(member)) {
                degreesA.set(member, degreeA);
                keep(a.evidence(), forA, member);
            }
        }
    }

    private void keep(Evidence evidence, List<Evidence> byMember, int member) {
        if (run.trace().isOn()) {
            evidence.putIn(byMember, member);
        }
    }

    /** Why a group's statement has its truth. To be asked after {@link #truths}. */
    Part.Source reasons(int group, double truth) {
        return () -> List.of(Part.of(
                Part.Kind.STATEMENT,
                run.trace().captions().statement(statement),
                truth,
                IntStream.range(starts[group], starts[group + 1])
                        .mapToObj(place -> reason(sorted[place]))
                        .sorted(Comparator.comparingDouble(Part::degree)
                                .reversed()
                                .thenComparing(Part::text))
                        .toList()));
    }

    private Part reason(int member) {
        String x = IntStream.rangeClosed(1, over.length)
                .mapToObj(column -> run.trace().captions().term(run.terms().term(members.get(member, column))))
                .collect(Collectors.joining(", "));
        Part b = Part.of(
                Part.Kind.ALL, "B", degreesB.getDouble(member), forB.get(member).parts());
        Part a = Part.of(
                Part.Kind.ALL,
                "A",
                degreesA.getDouble(member),
                degreesA.getDouble(member) > 0 ? forA.get(member).parts() : List.of(Part.condition("no match", 0)));
        return Part.of(Part.Kind.MEMBER, x, run.logic().and(b.degree(), a.degree()), List.of(b, a));
    }

    /** The statement's truth for each group. A counting sort brings each group's members together. */
    double[] truths(int groups, Runnable checkCancelled) {
        starts = new int[groups + 1];
        sorted = new int[members.size()];
        for (int member = 0; member < members.size(); member++) {
            starts[members.get(member, 0) + 1]++;
        }
        for (int group = 0; group < groups; group++) {
            starts[group + 1] += starts[group];
        }
        int[] next = starts.clone();
        double[] sortedB = new double[members.size()];
        double[] sortedA = new double[members.size()];
        for (int member = 0; member < members.size(); member++) {
            int place = next[members.get(member, 0)]++;
            sorted[place] = member;
            sortedB[place] = degreesB.getDouble(member);
            sortedA[place] = degreesA.getDouble(member);
        }
        double[] truths = new double[groups];
        for (int group = 0; group < groups; group++) {
            checkCancelled.run();
            Group view = new Group(
                    Arrays.copyOfRange(sortedB, starts[group], starts[group + 1]),
                    Arrays.copyOfRange(sortedA, starts[group], starts[group + 1]));
            truths[group] = statement.interpretation().truth(statement.quantifier(), view, run.logic());
        }
        return truths;
    }
}
