package org.furql.internal.parser.cypher.syntax;

import java.util.Arrays;
import org.furql.internal.parser.source.Span;

/** A variable, label, type or key, without its backticks. */
public record Name(String text, Span span) {
    /** Whether it is one of these words, whatever its letter case. */
    public boolean is(String... words) {
        return Arrays.stream(words).anyMatch(text::equalsIgnoreCase);
    }
}
