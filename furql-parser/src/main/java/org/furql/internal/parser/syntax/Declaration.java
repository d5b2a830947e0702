package org.furql.internal.parser.syntax;

import java.util.List;
import org.furql.internal.parser.source.Span;

/** {@code DEFINE…}: a term or a quantifier, with the breakpoints as they were written, however many. */
public record Declaration(Name name, Kind kind, Shape shape, List<Double> breakpoints, Span breakpointsSpan) {
    /** What is declared. */
    public enum Kind {
        TERM,
        RELATIVE_QUANTIFIER,
        ABSOLUTE_QUANTIFIER
    }

    /** The keyword's ending: none, ASC or DESC. */
    public enum Shape {
        PEAKED,
        RISING,
        FALLING
    }
}
