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

    /** Joins some degrees, from an offset on, with as many others. */
    public void and(double[] degrees, int at, double[] others, int count) {
        if (this == GOEDEL) {
            // A loop of its own lets the compiler take several at once.
            for (int i = 0; i < count; i++) {
                degrees[at + i] = Math.min(degrees[at + i], others[i]);
            }
        } else {
            for (int i = 0; i < count; i++) {
                degrees[at + i] = and(degrees[at + i], others[i]);
            }
        }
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
