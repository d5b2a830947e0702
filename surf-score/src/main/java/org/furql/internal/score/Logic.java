package org.furql.internal.score;

import java.util.function.DoubleBinaryOperator;

/** A t-norm and its conorm. As an operator, it is the t-norm. Under each, "and" never raises a degree. */
public enum Logic implements DoubleBinaryOperator {
    /** Min and max. */
    GOEDEL,
    /** The product, and the probabilistic sum. */
    PRODUCT,
    /** The bounded difference and the bounded sum. */
    LUKASIEWICZ;

    public double and(double a, double b) {
        if (this == GOEDEL) {
            return Degrees.and(a, b);
        }
        // Written so that a degree of 1 changes nothing, not even by rounding.
        return this == PRODUCT ? a * b : Math.max(0, Degrees.and(a, b) - (1 - Degrees.or(a, b)));
    }

    public double or(double a, double b) {
        if (this == GOEDEL) {
            return Degrees.or(a, b);
        }
        return Math.min(1, this == PRODUCT ? Degrees.or(a, b) + Degrees.and(a, b) * (1 - Degrees.or(a, b)) : a + b);
    }

    @Override
    public double applyAsDouble(double a, double b) {
        return and(a, b);
    }
}
