package org.furql.internal.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.StatementTruths;
import org.furql.internal.expression.ExpressionCompiler;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.GroupingSpec;

/** Groups with their aggregates and the members of their statements. */
final class GroupTable implements Operator {
    private static final long BYTES_PER_AGGREGATE = 80;

    private final Groups groups;
    private final boolean byBestRow;
    private final List<GroupedAccumulator> accumulators = new ArrayList<>();
    private final List<StatementMembers> statements = new ArrayList<>();

    /** What the groups take, and what their aggregates and statements keep besides. */
    private final Reservation ofGroups;

    private final Reservation ofContents;

    /** The inputs are the variables of the rows. */
    GroupTable(GroupingSpec grouping, OperatorScope scope, Set<Var> inputs) {
        byBestRow = grouping.ranksByBestRow();
        groups = new Groups(grouping.keys(), scope, inputs);
        ofGroups = new Reservation(scope.query().memory());
        ofContents = new Reservation(scope.query().memory());
        ExpressionCompiler expressions = new ExpressionCompiler(scope, inputs, grouping.subplans());
        grouping.aggregations()
                .forEach(aggregation -> accumulators.add(GroupedAccumulator.of(aggregation, expressions, ofContents)));
        grouping.statements()
                .forEach(statement ->
                        statements.add(new StatementMembers(statement, grouping, expressions, ofContents)));
    }

    @Override
    public boolean push(Batch rows) {
        int[] numbers = groups.number(rows);
        ofGroups.resize(groups.bytes() + BYTES_PER_AGGREGATE * accumulators.size() * groups.size());

        if (byBestRow) {
            groups.raiseAll(rows);
        }
        for (GroupedAccumulator accumulator : accumulators) {
            accumulator.add(rows, numbers, groups.size());
        }
        for (StatementMembers members : statements) {
            members.add(rows, numbers);
        }
        return true;
    }

    void merge(GroupTable other, int otherGroup) {
        int group = groups.merge(other.groups, otherGroup);
        for (int i = 0; i < accumulators.size(); i++) {
            accumulators.get(i).merge(group, other.accumulators.get(i), otherGroup);
        }
    }

    Groups groups() {
        return groups;
    }

    /**
     * Writes an aggregate's {@linkplain GroupedAccumulator#result results} for a range of groups into an array, as the
     * operator has them.
     */
    void results(int aggregate, int first, int count, IntUnaryOperator ids, int[] into) {
        GroupedAccumulator accumulator = accumulators.get(aggregate);
        for (int i = 0; i < count; i++) {
            into[i] = ids.applyAsInt(accumulator.result(first + i));
        }
    }

    StatementTruths truths() {
        StatementTruths truths = new StatementTruths(new ArrayList<>(), new ArrayList<>());
        statements.forEach(members -> members.addTruths(groups.size(), truths));
        return truths;
    }

    long bytes() {
        return ofGroups.bytes() + ofContents.bytes();
    }

    void clear() {
        groups.clear();
        accumulators.forEach(GroupedAccumulator::clear);
        statements.forEach(StatementMembers::clear);
        ofGroups.resize(0);
        ofContents.resize(0);
    }
}
