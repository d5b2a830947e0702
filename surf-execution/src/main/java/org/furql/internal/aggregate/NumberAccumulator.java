package org.furql.internal.aggregate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.List;
import org.furql.internal.batch.Batch;
import org.furql.internal.context.QueryContext;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.function.NumberAggregate;
import org.furql.internal.memory.Reservation;
import org.furql.internal.store.index.TermKind;

/** NOISY_OR, MEDIAN and PERCENTILE, on primitives. */
final class NumberAccumulator implements GroupedAccumulator {
    /** A value that is kept, in an array that may be half empty. */
    private static final long BYTES_PER_VALUE = 2L * Double.BYTES;

    private final NumberAggregate aggregate;
    private final VectorExpression argument;
    private final QueryContext query;
    private final Reservation memory;
    private final List<NumberAggregate.Fold> folds = new ArrayList<>();

    /** For each group, where no values are kept. */
    private double[] running = DoubleArrays.EMPTY_ARRAY;

    NumberAccumulator(NumberAggregate aggregate, VectorExpression argument, QueryContext query, Reservation memory) {
        this.aggregate = aggregate;
        this.argument = argument;
        this.query = query;
        this.memory = memory;
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        boolean keepsValues = aggregate.keepsValues();
        while (keepsValues && folds.size() < groupCount) {
            folds.add(aggregate.start());
        }
        running = keepsValues ? running : DoubleArrays.grow(running, groupCount);
        memory.add(keepsValues ? BYTES_PER_VALUE * rows.size() : 0);
        argument.evaluate(rows);
        for (int row = 0, size = rows.size(); row < size; row++) {
            double number = argument.number(row);
            if (keepsValues) {
                folds.get(groups[row]).add(number);
            } else {
                running[groups[row]] =
                        NumberAggregate.either(running[groups[row]], aggregate.takes(number) ? number : Double.NaN);
            }
            if (!aggregate.takes(number) && aggregate.share().isEmpty() && argument.kinds()[row] != TermKind.NONE) {
                query.shared()
                        .misfits()
                        .noDegree()
                        .putIfAbsent(
                                aggregate.getName(),
                                requireNonNull(argument.value(row)).asNode());
            }
        }
    }

    @Override
    public int result(int group) {
        double result = group < running.length
                ? running[group]
                : (group < folds.size() ? folds.get(group) : aggregate.start()).result();
        return Double.isNaN(result) ? Batch.UNBOUND : query.terms().looseNumber(TermKind.DOUBLE, result);
    }

    @Override
    public void clear() {
        folds.clear();
        running = DoubleArrays.EMPTY_ARRAY;
    }
}
