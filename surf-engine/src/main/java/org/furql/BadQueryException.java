package org.furql;

import org.furql.internal.parser.source.QueryError;

/** A fault in the text of a query or an update. The message shows the line, and a suggested fix. */
public final class BadQueryException extends SurfException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    BadQueryException(QueryError error) {
        super(error.getMessage(), error);
        this.line = error.line();
        this.column = error.column();
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** Counted from 1, in code points. */
    public int column() {
        return column;
    }
}
