package org.furql.internal.score;

/**
 * A running sum that carries its rounding error along (Knuth's two-sum). Its value does not drift with the number or
 * the order of the terms, so both routes give a group the same degree.
 */
public final class Sum {
    private double rounded;
    private double error;

    static double of(double[] terms) {
        Sum sum = new Sum();
        for (double term : terms) {
            sum.add(term);
        }
        return sum.value();
    }

    /** Adds all the terms of another. */
    public void add(Sum other) {
        add(other.rounded);
        error += other.error;
    }

    public void add(double term) {
        double next = rounded + term;
        double taken = next - rounded;
        error += (rounded - (next - taken)) + (term - taken);
        rounded = next;
    }

    /** An infinite sum has no rounding error. */
    public double value() {
        return Double.isFinite(rounded) ? rounded + error : rounded;
    }
}
