package org.furql.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.syntax.Declaration;

/**
 * The breakpoints that the data has given a term.
 *
 * @param overDates whether they are {@linkplain Membership#seconds seconds}
 */
public record FittedTerm(
        String name, Node predicate, Declaration.Shape shape, List<Double> breakpoints, boolean overDates) {
    private static final MathContext SHOWN = new MathContext(15);

    /** The declaration that would give the same term. */
    public String declaration() {
        String ending = switch (shape) {
            case PEAKED -> "";
            case RISING -> "ASC";
            case FALLING -> "DESC";
        };
        return "DEFINE" + ending + " " + name + " AS "
                + breakpoints.stream().map(this::spelled).collect(Collectors.joining(", ", "(", ")"));
    }

    public String spelled(double breakpoint) {
        if (overDates) {
            return "\"" + Instant.ofEpochMilli(Math.round(breakpoint * 1000)) + "\"^^xsd:dateTime";
        }
        return Double.isFinite(breakpoint)
                ? BigDecimal.valueOf(breakpoint)
                        .round(SHOWN)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(breakpoint);
    }
}
