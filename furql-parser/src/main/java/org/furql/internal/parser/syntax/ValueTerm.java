package org.furql.internal.parser.syntax;

import java.util.List;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Span;

/** A declared term whose values are no numbers. */
public sealed interface ValueTerm {
    Name name();

    /** Its breakpoints are all dates, or all moments. */
    record OverDates(Name name, Declaration.Shape shape, List<Node> breakpoints, Span breakpointsSpan)
            implements ValueTerm {}

    /** {@code DEFINE name AS { value degree, … }}. */
    record Listed(Name name, List<Member> members) implements ValueTerm {}

    /** One listed value. */
    record Member(Node value, double degree, Span span) {}
}
