package org.furql.internal.expression;

import java.util.Arrays;
import java.util.Optional;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** Degrees as values: DEGREE(), or the degree of a condition, which is an error where an error leaves it open. */
final class DegreeColumn extends VectorExpression {
    private final Optional<Grader> condition;

    DegreeColumn(RowBindings rows, Optional<Grader> condition) {
        super(rows);
        this.condition = condition;
    }

    @Override
    public void compute() {
        if (condition.isEmpty()) {
            Arrays.fill(kinds, 0, rows.size(), TermKind.DOUBLE);
            System.arraycopy(rows.batch().degrees(), 0, measures, 0, rows.size());
            return;
        }
        condition.get().grade(rows.batch());
        double[] low = condition.get().low();
        double[] high = condition.get().high();
        for (int row = 0, size = rows.size(); row < size; row++) {
            kinds[row] = low[row] == high[row] ? TermKind.DOUBLE : TermKind.NONE;
            measures[row] = low[row] == high[row] ? low[row] : Double.NaN;
        }
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return kinds[row] == TermKind.NONE ? null : NodeValue.makeDouble(measures[row]);
    }

    @Override
    public int id(int row) {
        return kinds[row] == TermKind.NONE ? Batch.UNBOUND : terms.looseNumber(TermKind.DOUBLE, measures[row]);
    }
}
