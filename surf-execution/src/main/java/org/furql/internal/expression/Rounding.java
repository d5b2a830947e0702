package org.furql.internal.expression;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** ROUND, CEIL, FLOOR or ABS of an integer or a double. Any other row goes to ARQ. */
final class Rounding extends VectorExpression {
    private static final Map<String, DoubleUnaryOperator> BY_NAME = Map.of(
            "round", number -> (double) Math.round(number), "ceil", Math::ceil, "floor", Math::floor, "abs", Math::abs);

    private final VectorExpression operand;
    private final DoubleUnaryOperator function;
    private final ArqCall general;

    Rounding(String name, VectorExpression operand, ArqCall general) {
        super(operand.rows);
        this.operand = operand;
        this.general = general;
        function = requireNonNull(BY_NAME.get(name));
    }

    static boolean isNamed(String name) {
        return BY_NAME.containsKey(name);
    }

    @Override
    public void compute() {
        operand.compute();
        for (int row = 0, size = rows.size(); row < size; row++) {
            if (isPlain(row)) {
                kinds[row] = operand.kinds[row];
                measures[row] = function.applyAsDouble(operand.measures[row]);
            } else {
                ArqCall.Result result = general.at(row);
                kinds[row] = result.kind;
                measures[row] = result.measure;
            }
        }
    }

    /** A result of zero may have a sign, which is left to ARQ. */
    private boolean isPlain(int row) {
        double size = Math.abs(operand.measures[row]);
        return operand.kinds[row] == TermKind.INTEGER
                || (operand.kinds[row] == TermKind.DOUBLE && size >= 1 && size < TermKind.EXACT_BOUND);
    }

    /** ARQ may hand an integer back as it was spelled, so only its value is computed here. */
    private boolean isComputed(int row) {
        return kinds[row] == TermKind.DOUBLE && isPlain(row);
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return isComputed(row) ? NodeValue.makeDouble(measures[row]) : general.at(row).value;
    }

    @Override
    public int id(int row) {
        return isComputed(row) ? terms.looseNumber(TermKind.DOUBLE, measures[row]) : super.id(row);
    }
}
