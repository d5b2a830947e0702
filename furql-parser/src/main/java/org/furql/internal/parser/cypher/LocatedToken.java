package org.furql.internal.parser.cypher;

import java.util.Optional;
import org.furql.internal.parser.source.Span;
import org.jspecify.annotations.Nullable;

/** The generated token's superclass: where the token stands, as the {@link Lexer} found it. */
abstract class LocatedToken {
    private static final Span NOWHERE = new Span(0, 0);

    private Span span = NOWHERE;
    private int gapStart;
    private @Nullable Bracket enclosing;

    /** An open bracket, and the one around it. */
    record Bracket(
            String mark, Span span, int depth, @Nullable Bracket outer) {}

    final void place(Span span, int gapStart, @Nullable Bracket enclosing) {
        this.span = span;
        this.gapStart = gapStart;
        this.enclosing = enclosing;
    }

    final Span span() {
        return span;
    }

    /** Where the token before it ends. */
    final int gapStart() {
        return gapStart;
    }

    /** The innermost bracket that was open before this token. */
    final Optional<Bracket> enclosing() {
        return Optional.ofNullable(enclosing);
    }

    final int depth() {
        return enclosing == null ? 0 : enclosing.depth();
    }
}
