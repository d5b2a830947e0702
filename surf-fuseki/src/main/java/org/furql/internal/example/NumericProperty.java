package org.furql.internal.example;

import java.util.Arrays;
import org.apache.jena.graph.Node;

/**
 * A predicate with numbers or dates, and a rising term that spreads them.
 *
 * @param values a sample, ascending, of which at least two differ
 */
record NumericProperty(Node predicate, double[] values) {
    boolean isYear() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value) && value >= 1000 && value <= 2200)
                && values[values.length - 1] >= 1900;
    }

    String term() {
        return isYear() ? "recent" : "high";
    }

    /** From the lower values to the upper ones. Outliers are passed over, unless nearly all values are the same. */
    String breakpoints() {
        int last = values.length - 1;
        return values[last / 5] == values[last * 19 / 20] ? "(P0, P100)" : "(P20, P95)";
    }
}
