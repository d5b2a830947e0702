package org.furql.internal.parser;

import java.util.Optional;
import org.furql.internal.parser.source.Span;
import org.jspecify.annotations.Nullable;

/** The generated token's superclass: where the token stands, as the {@link Lexer} found it. */
abstract class LocatedToken {
    private Span span = new Span(0, 0);
    private @Nullable Token previous;

    final void locate(Span span, @Nullable Token previous) {
        this.span = span;
        this.previous = previous;
    }

    final Span span() {
        return span;
    }

    final Optional<Token> previous() {
        return Optional.ofNullable(previous);
    }
}
