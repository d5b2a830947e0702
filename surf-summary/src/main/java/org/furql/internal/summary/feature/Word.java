package org.furql.internal.summary.feature;

import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.jena.graph.Node;
import org.furql.internal.score.Trapezoid;

/**
 * A term over a predicate's values.
 *
 * @param users whether it comes from the user's file, and is not one of low, medium and high
 * @param shape for a term that is not listed
 * @param listed the degree of each value of a listed term
 */
public record Word(String name, boolean users, Scale scale, Optional<Trapezoid> shape, Map<Node, Double> listed) {
    /** What the values are. */
    public enum Scale {
        NUMBERS,
        /** Numbers that are all whole. */
        COUNTS,
        /** Dates, as seconds. */
        SECONDS,
        LISTED
    }

    /** Whether it is over whole numbers, with breakpoints that could all be years. */
    public boolean couldBeOfYears() {
        return scale == Scale.COUNTS
                && shape.stream()
                        .flatMapToDouble(own -> DoubleStream.of(own.a(), own.b(), own.c(), own.d()))
                        .filter(Double::isFinite)
                        .allMatch(corner -> corner >= 1000 && corner <= 2100);
    }

    /** Its degree at a number, which is 0 at NaN. */
    double degree(double value) {
        return Double.isNaN(value) ? 0 : shape.orElseThrow().degree(value);
    }
}
