package org.furql.internal.parser.source;

import java.io.Serializable;

/** A stretch of a {@link SourceText}, as offsets in chars: {@code start} is inside it and {@code end} is not. */
public record Span(int start, int end) implements Serializable {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a span: " + start + " to " + end);
        }
    }

    /** The span from this one's start to the other's end. */
    public Span to(Span last) {
        return new Span(start, last.end);
    }
}
