package org.furql.internal.parser.syntax;

import java.util.List;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Span;

/** A declared term that is not given by plain numbers. */
public sealed interface ValueTerm {
    Name name();

    /** Its breakpoints are all dates, or all moments. */
    record OverDates(Name name, Declaration.Shape shape, List<Node> breakpoints, Span breakpointsSpan)
            implements ValueTerm {}

    /** {@code DEFINE name AS { value degree, … }}. */
    record Listed(Name name, List<Member> members) implements ValueTerm {}

    /** Some of its breakpoints are percentiles of a predicate's values. */
    record Fitted(
            Name name, Declaration.Shape shape, List<Breakpoint> breakpoints, Node predicate, Span breakpointsSpan)
            implements ValueTerm {}

    /** A breakpoint as it was written. */
    sealed interface Breakpoint {}

    /** A literal. */
    record Plain(Node value) implements Breakpoint {}

    /** {@code P90}, whose rank is 90. */
    record Percentile(double rank) implements Breakpoint {}

    /** One listed value. */
    record Member(Node value, double degree, Span span) {}
}
