package org.furql.internal.parser.cypher.syntax;

import java.util.Arrays;
import org.furql.internal.parser.source.Span;

/** A variable, label, type or key, without its backticks. */
public record Name(String text, Span span) {
    /** Whether it is one of these words, whatever its letter case. */
    public boolean is(String... words) {
        return Arrays.stream(words).anyMatch(text::equalsIgnoreCase);
    }

    /** As the name of something declared, which both languages share. */
    public org.furql.internal.parser.syntax.Name declared() {
        return new org.furql.internal.parser.syntax.Name(text, span);
    }
}
