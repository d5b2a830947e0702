package org.furql.internal.workbench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.apache.jena.graph.Node;

/**
 * A predicate with numbers or dates, and a rising term that spreads them.
 *
 * @param values a sample, ascending, of which at least two differ
 */
record Measure(Node predicate, double[] values) {
    boolean isYear() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value) && value >= 1000 && value <= 2200)
                && values[values.length - 1] >= 1900;
    }

    String term() {
        return isYear() ? "recent" : "high";
    }

    /** From the lower values to the upper ones, in round numbers. Outliers are passed over. */
    String breakpoints() {
        double low = values[values.length / 5];
        double high = values[Math.min(values.length - 1, values.length * 19 / 20)];
        if (low == high) {
            low = values[0];
            high = values[values.length - 1];
        }
        int scale = isYear() ? 0 : (int) -Math.floor(Math.log10((high - low) / 2));
        return "(" + rounded(low, scale, RoundingMode.FLOOR) + ", " + rounded(high, scale, RoundingMode.CEILING) + ")";
    }

    private static String rounded(double value, int scale, RoundingMode direction) {
        return BigDecimal.valueOf(value)
                .setScale(scale, direction)
                .stripTrailingZeros()
                .toPlainString();
    }
}
