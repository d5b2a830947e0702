package org.furql.internal.parser.source;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a {@link SourceText}, as offsets in chars: {@code start} is inside it and {@code end} is not.
 *
 * @param file the file of terms that it lies in, or null for the query's own text
 */
public record Span(int start, int end, @Nullable SourceText file) implements Serializable {
    public Span(int start, int end) {
        this(start, end, null);
    }

    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a span: " + start + " to " + end);
        }
    }

    /** The span from this one's start to the other's end. */
    public Span to(Span last) {
        return new Span(start, last.end, file);
    }

    public Span in(SourceText terms) {
        return new Span(start, end, terms);
    }
}
