package org.furql.internal.expression;

import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Terms;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/**
 * The sum, difference, product or quotient of two numbers. Integers and decimals are computed on their digits, and only
 * where a double holds those exactly. Any other row goes to ARQ.
 */
final class Arithmetic extends VectorExpression {

    private final char operator;
    private final VectorExpression left;
    private final VectorExpression right;
    private final ArqCall general;
    private final boolean[] byArq;
    private final boolean cypher;

    /** In Cypher a decimal is a double, and a quotient of integers is cut off. */
    Arithmetic(char operator, VectorExpression left, VectorExpression right, ArqCall general, boolean cypher) {
        super(left.rows);
        this.operator = operator;
        this.left = left;
        this.right = right;
        this.general = general;
        this.cypher = cypher;
        byArq = new boolean[kinds.length];
    }

    @Override
    public void compute() {
        left.compute();
        right.compute();
        for (int row = 0, size = rows.size(); row < size; row++) {
            byArq[row] = !compute(row, left.kinds[row], left.measures[row], right.kinds[row], right.measures[row]);
            if (byArq[row]) {
                ArqCall.Result result = general.at(row);
                kinds[row] = result.kind;
                measures[row] = result.measure;
            }
        }
    }

    private boolean compute(int row, byte leftKind, double a, byte rightKind, double b) {
        if (!TermKind.isNumber(leftKind) || !TermKind.isNumber(rightKind)) {
            return false;
        }
        boolean rounded = leftKind == TermKind.ROUNDED || rightKind == TermKind.ROUNDED;
        boolean integers = leftKind == TermKind.INTEGER && rightKind == TermKind.INTEGER;
        if (leftKind == TermKind.DOUBLE || rightKind == TermKind.DOUBLE || (cypher && !integers && !rounded)) {
            kinds[row] = TermKind.DOUBLE;
            measures[row] = apply(a, b);
            return !Double.isNaN(measures[row]);
        }
        return !rounded && !(cypher && operator == '/') && computeExactly(row, leftKind, a, rightKind, b);
    }

    private boolean computeExactly(int row, byte leftKind, double a, byte rightKind, double b) {
        int scale = operator == '*'
                ? leftKind + rightKind - 2 * TermKind.INTEGER
                : Math.max(leftKind, rightKind) - TermKind.INTEGER;
        if (scale > TermKind.DIGITS) {
            return false;
        }
        double first = digits(leftKind, a, scale);
        double second = digits(rightKind, b, scale);
        // Adding 0 turns -0 into 0.
        double digits = apply(first, second) + 0.0;
        if (Math.abs(first) >= TermKind.EXACT_BOUND
                || Math.abs(second) >= TermKind.EXACT_BOUND
                || !(Math.abs(digits) < TermKind.EXACT_BOUND)) {
            return false;
        }
        kinds[row] = operator == '/' ? TermKind.ROUNDED : (byte) (TermKind.INTEGER + scale);
        measures[row] = operator == '/' || scale == 0 ? digits : digits / TermKind.powerOfTen(scale);
        return operator != '/' || Math.abs(digits) >= Terms.LEAST_QUOTIENT;
    }

    /** The factors of a product keep their own scales. Other operands are brought to the same. */
    private double digits(byte kind, double value, int scale) {
        double own = TermKind.unscaled(kind, value);
        return operator == '*' ? own : own * TermKind.powerOfTen(scale - (kind - TermKind.INTEGER));
    }

    private double apply(double a, double b) {
        return switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            default -> a / b;
        };
    }

    private boolean isExact(int row) {
        return !byArq[row] && kinds[row] != TermKind.ROUNDED;
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return isExact(row) && !cypher ? TermKind.number(kinds[row], measures[row]) : general.at(row).value;
    }

    @Override
    public int id(int row) {
        if (isExact(row)) {
            return cypher
                    ? terms.looseCypherNumber(kinds[row], measures[row])
                    : terms.looseNumber(kinds[row], measures[row]);
        }
        boolean quotient = !byArq[row]
                && left.kinds[row] == TermKind.INTEGER
                && right.kinds[row] == TermKind.INTEGER
                && Terms.isQuotient(left.measures[row], right.measures[row]);
        return quotient ? terms.looseQuotient((long) left.measures[row], (long) right.measures[row]) : super.id(row);
    }
}
