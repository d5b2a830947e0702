package org.furql.internal.parser.cypher;

import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;

/** A fault at a place in a text that is not at hand. Whoever has the text turns it into a message. */
public final class CypherError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Span span;
    private final String problem;
    private final String suggestion;

    /** The suggestion is a sentence that tells the user what to do, or empty. */
    public CypherError(Span span, String problem, String suggestion) {
        super(problem);
        this.span = span;
        this.problem = problem;
        this.suggestion = suggestion;
    }

    public Span span() {
        return span;
    }

    public String problem() {
        return problem;
    }

    public String suggestion() {
        return suggestion;
    }

    public QueryError in(SourceText source) {
        return source.error(span, problem, suggestion);
    }
}
