package org.furql.internal.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furql.internal.batch.Batch;
import org.furql.internal.context.QueryContext;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.formula.FormulaAggregate;
import org.furql.internal.memory.Reservation;
import org.furql.internal.score.Sum;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.value.Aggregate;
import org.jspecify.annotations.Nullable;

/**
 * Cypher's sum and avg, which pass over nulls and read a decimal as a float. What is no plain number, such as a
 * duration or a sum beyond 64 bits, is set aside for Cypher's own fold, which knows what to make of it.
 */
final class CypherSumAccumulator implements GroupedAccumulator {
    private static final long BYTES_PER_OTHER = 100;

    /** Two longs up to this size can be added. */
    private static final long LARGEST = Long.MAX_VALUE / 4;

    private final Aggregate aggregate;
    private final boolean average;
    private final VectorExpression argument;
    private final QueryContext query;
    private final Reservation memory;
    private final List<Total> totals = new ArrayList<>();

    /** One group's. */
    private static final class Total {
        long count;
        long integers;

        @Nullable
        Sum floats;

        @Nullable
        List<Object> others;

        Sum floats() {
            floats = floats == null ? new Sum() : floats;
            return floats;
        }
    }

    CypherSumAccumulator(
            FormulaAggregate call, VectorExpression argument, boolean average, QueryContext query, Reservation memory) {
        this.aggregate = call.aggregate();
        this.argument = argument;
        this.average = average;
        this.query = query;
        this.memory = memory;
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        makeRoom(groupCount);
        argument.evaluate(rows);
        byte[] kinds = argument.kinds();
        double[] values = argument.measures();
        for (int row = 0, size = rows.size(); row < size; row++) {
            Total total = totals.get(groups[row]);
            if (kinds[row] == TermKind.INTEGER) {
                addInteger(total, (long) values[row], 1);
            } else if (kinds[row] >= TermKind.DOUBLE) {
                total.floats().add(values[row]);
                total.count++;
            } else if (kinds[row] != TermKind.NONE) {
                addOther(total, query.view().valueOf(argument.value(row)));
            }
        }
    }

    private void addInteger(Total total, long number, long count) {
        if (Math.abs(total.integers) > LARGEST || Math.abs(number) > LARGEST) {
            addOther(total, number);
            total.count += average ? count - 1 : count;
        } else {
            total.integers += number;
            total.count += count;
        }
    }

    private void addOther(Total total, Object value) {
        if (value instanceof Double || (average && value instanceof Long)) {
            total.floats().add(((Number) value).doubleValue());
            total.count++;
        } else {
            memory.add(BYTES_PER_OTHER);
            total.others = total.others == null ? new ArrayList<>() : total.others;
            total.others.add(value);
        }
    }

    @Override
    public void merge(int group, GroupedAccumulator other, int otherGroup) {
        makeRoom(group + 1);
        Total total = totals.get(group);
        Total partial = ((CypherSumAccumulator) other).totals.get(otherGroup);
        addInteger(total, partial.integers, partial.count);
        if (partial.floats != null) {
            total.floats().add(partial.floats);
        }
        Optional.ofNullable(partial.others).ifPresent(values -> values.forEach(value -> addOther(total, value)));
    }

    @Override
    public int result(int group) {
        Total total = group < totals.size() ? totals.get(group) : new Total();
        double sum = (double) total.integers + (total.floats == null ? 0 : total.floats.value());
        boolean whole = total.floats == null && !average;
        if (total.others == null && total.count > 0 && Math.abs(sum) < TermKind.EXACT_BOUND) {
            return query.terms()
                    .looseCypherNumber(
                            whole ? TermKind.INTEGER : TermKind.DOUBLE, average ? sum / (double) total.count : sum);
        }
        Aggregate.Fold fold = aggregate.start();
        if (total.count > 0) {
            fold.add(List.of(whole ? (Object) total.integers : (Object) (average ? sum / (double) total.count : sum)));
        }
        Optional.ofNullable(total.others).ifPresent(values -> values.forEach(value -> fold.add(List.of(value))));
        return query.view().idOf(fold.result());
    }

    private void makeRoom(int groups) {
        while (totals.size() < groups) {
            totals.add(new Total());
        }
    }

    @Override
    public void clear() {
        totals.clear();
    }
}
