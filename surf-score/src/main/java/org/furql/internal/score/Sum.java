package org.furql.internal.score;

/**
 * A running sum that carries its rounding error along (Knuth's two-sum). Its value does not drift with the number or
 * the order of the terms, so both routes give a group the same degree.
 */
final class Sum {
    private double rounded;
    private double error;

    static double of(double[] terms) {
        Sum sum = new Sum();
        for (double term : terms) {
            sum.add(term);
        }
        return sum.value();
    }

    void add(double term) {
        double next = rounded + term;
        double taken = next - rounded;
        error += (rounded - (next - taken)) + (term - taken);
        rounded = next;
    }

    double value() {
        return rounded + error;
    }
}
