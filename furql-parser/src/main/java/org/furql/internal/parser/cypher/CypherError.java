package org.furql.internal.parser.cypher;

import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;

/** A fault at a place in a text that is not at hand. Whoever has the text turns it into a message. */
public final class CypherError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Span span;
    private final String problem;
    private final String mend;

    /** The mend is a sentence that tells the user what to do, or empty. */
    public CypherError(Span span, String problem, String mend) {
        super(problem);
        this.span = span;
        this.problem = problem;
        this.mend = mend;
    }

    public Span span() {
        return span;
    }

    public String problem() {
        return problem;
    }

    public String mend() {
        return mend;
    }

    public QueryError in(SourceText source) {
        return source.error(span, problem, mend);
    }
}
