package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.CountingSort;
import org.furql.internal.batch.GroupByHash;
import org.furql.internal.context.BestMatch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.StatementTruths;
import org.furql.internal.expression.ExpressionCompiler;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Group;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** For one statement, each group's distinct x with their best degrees for B and A, in primitive arrays. */
final class StatementMembers {
    /** Its degrees and its group with room to grow, and its place in the sorting. */
    private static final long BYTES_PER_MEMBER = 44;

    private final Statement statement;
    private final QueryContext query;
    private final Reservation memory;
    private final ColumnReader[] over;

    /** Finds A's degrees, unless a flat query has, which has put them in the column. */
    private final @Nullable BestMatch patternA;

    private final ColumnReader flatDegrees;

    /** Whether A sees nothing of a row but its group and its x, and so need not be tried twice for them. */
    private final boolean settledByFirstRow;

    private final boolean traced;
    private final int[] numbers;
    private final int[] tried;
    private Members members;

    /** What is known of the members of some groups. The evidence is kept while reasons are traced. */
    private record Members(
            GroupByHash keys,
            IntArrayList groups,
            DoubleArrayList degreesB,
            DoubleArrayList degreesA,
            List<Evidence> forB,
            List<Evidence> forA) {
        Members(int width) {
            this(
                    new GroupByHash(width),
                    new IntArrayList(),
                    new DoubleArrayList(),
                    new DoubleArrayList(),
                    new ArrayList<>(),
                    new ArrayList<>());
        }
    }

    StatementMembers(Statement statement, GroupingSpec grouping, ExpressionCompiler expressions, Reservation memory) {
        this.statement = statement;
        this.memory = memory;
        OperatorScope scope = expressions.scope();
        query = scope.query();
        over = statement.over().stream()
                .map(variable -> scope.reader(variable, expressions.inputs()))
                .toArray(ColumnReader[]::new);
        Optional<Subplan> subplan = grouping.degreeOfA().isPresent()
                ? Optional.empty()
                : Optional.of(Subplan.of(statement.pattern(), grouping.subplans()));
        patternA = subplan.map(plan -> new BestMatch(plan, scope, expressions.inputs()))
                .orElse(null);
        flatDegrees = grouping.degreeOfA()
                .map(degree -> scope.reader(degree, expressions.inputs()))
                .orElse(ColumnReader.ofConstant(Batch.UNBOUND));
        settledByFirstRow = subplan.filter(plan -> Variables.plus(grouping.keys(), statement.over())
                        .containsAll(plan.pipeline().arguments()))
                .isPresent();
        traced = query.captions().isPresent();
        numbers = new int[scope.batchRows()];
        tried = new int[scope.batchRows()];
        members = new Members(1 + over.length);
    }

    /** Takes rows of B. One that leaves x unbound has no x to count, and its member keeps degree 0. */
    void add(Batch rows, int[] groups) {
        int[][] xs = ColumnReader.all(over, rows);
        int known = members.keys.size();
        members.keys.add(ArrayUtils.addFirst(xs, groups), rows.size(), numbers);
        memory.add((members.keys.size() - known) * (BYTES_PER_MEMBER + 2L * Long.BYTES * xs.length));
        members.groups.size(members.keys.size());
        members.degreesB.size(members.keys.size());
        members.degreesA.size(members.keys.size());
        double[] degreesB = members.degreesB.elements();
        double[] degreesA = members.degreesA.elements();
        int[] groupsOfMembers = members.groups.elements();
        double[] degrees = rows.degrees();
        boolean allBound = lackUnboundCells(xs, rows.size());
        int count = 0;
        for (int row = 0, size = rows.size(); row < size; row++) {
            int member = numbers[row];
            groupsOfMembers[member] = groups[row];
            if (allBound || bindsAll(xs, row)) {
                tried[count] = row;
                count += degreesB[member] == 0 || (!settledByFirstRow && degreesA[member] < 1) ? 1 : 0;
                raiseB(member, degrees[row], rows, row);
            }
        }
        tryA(rows, count);
    }

    private void raiseB(int member, double degree, Batch rows, int row) {
        double[] degreesB = members.degreesB.elements();
        if (degree > degreesB[member]) {
            degreesB[member] = degree;
            if (traced) {
                keep(rows.lineage(row).evidence(), members.forB, member);
            }
        }
    }

    /** No id but that of an unbound cell is negative. */
    private static boolean lackUnboundCells(int[][] columns, int rows) {
        int bits = 0;
        for (int[] column : columns) {
            for (int row = 0; row < rows; row++) {
                bits |= column[row];
            }
        }
        return bits >= 0;
    }

    private static boolean bindsAll(int[][] columns, int row) {
        for (int[] column : columns) {
            if (column[row] == Batch.UNBOUND) {
                return false;
            }
        }
        return true;
    }

    private void tryA(Batch rows, int count) {
        double[] best = members.degreesA.elements();
        double[] found = patternA == null ? null : patternA.search(rows, tried, count);
        for (int i = 0; i < count; i++) {
            int row = tried[i];
            double degree = found == null ? query.terms().measure(flatDegrees.of(rows)[row]) : found[row];
            if (traced && patternA != null && degree > best[numbers[row]]) {
                keep(patternA.evidence(row), members.forA, numbers[row]);
            }
            best[numbers[row]] = Degrees.or(best[numbers[row]], degree);
        }
    }

    private static void keep(Evidence evidence, List<Evidence> byMember, int member) {
        while (byMember.size() <= member) {
            byMember.add(Evidence.NONE);
        }
        byMember.set(member, evidence);
    }

    /**
     * Adds the statement's truth for each group, and why it has it. A counting sort brings each group's members
     * together, unless they came so.
     */
    void addTruths(int groupCount, StatementTruths into) {
        Members all = members;
        int[] starts = CountingSort.starts(all.groups.elements(), all.groups.size(), groupCount);
        int[] sorted = isAscending(all.groups) ? null : CountingSort.order(all.groups.elements(), starts);
        double[] degreesB = sorted == null ? all.degreesB.elements() : inOrder(all.degreesB, sorted);
        double[] degreesA = sorted == null ? all.degreesA.elements() : inOrder(all.degreesA, sorted);
        double[] truths = new double[groupCount];
        for (int group = 0; group < groupCount; group++) {
            query.checkCancelled();
            truths[group] = statement
                    .interpretation()
                    .truth(statement.quantifier(), degreesB, degreesA, starts[group], starts[group + 1], query.logic());
        }
        into.truths().add(truths);
        into.reasons()
                .add(group -> () -> List.of(Part.of(
                        Part.Kind.STATEMENT,
                        query.captions()
                                .orElseThrow()
                                .statement(
                                        statement,
                                        Group.among(degreesB, degreesA, starts[group], starts[group + 1]),
                                        truths[group]),
                        truths[group],
                        IntStream.range(starts[group], starts[group + 1])
                                .map(place -> sorted == null ? place : sorted[place])
                                .filter(member -> all.degreesB.getDouble(member) > 0)
                                .mapToObj(member -> reason(all, member))
                                .sorted(Comparator.comparingDouble(Part::degree)
                                        .reversed()
                                        .thenComparing(Part::text))
                                .toList())));
    }

    private static boolean isAscending(IntArrayList numbers) {
        int[] all = numbers.elements();
        int steps = 0;
        for (int i = 1, size = numbers.size(); i < size; i++) {
            steps |= all[i] - all[i - 1];
        }
        return steps >= 0;
    }

    private static double[] inOrder(DoubleArrayList degrees, int[] sorted) {
        double[] all = degrees.elements();
        double[] ordered = new double[sorted.length];
        for (int place = 0; place < ordered.length; place++) {
            ordered[place] = all[sorted[place]];
        }
        return ordered;
    }

    private Part reason(Members all, int member) {
        String x = IntStream.rangeClosed(1, over.length)
                .mapToObj(column ->
                        query.captions().orElseThrow().term(query.terms().term(all.keys.cell(member, column))))
                .collect(Collectors.joining(", "));
        double degreeA = all.degreesA.getDouble(member);
        Part b = Part.of(
                Part.Kind.ALL,
                "B",
                all.degreesB.getDouble(member),
                all.forB.get(member).parts());
        Part a = Part.of(
                Part.Kind.ALL,
                "A",
                degreeA,
                degreeA > 0 ? all.forA.get(member).parts() : List.of(Part.condition("no match", 0)));
        return Part.of(Part.Kind.MEMBER, x, query.logic().and(b.degree(), a.degree()), List.of(b, a));
    }

    /** Reasons are worked out later, so the members that they speak of must stay as they are. */
    void clear() {
        if (traced) {
            members = new Members(1 + over.length);
            return;
        }
        members.keys.clear();
        members.groups.clear();
        members.degreesB.clear();
        members.degreesA.clear();
    }
}
