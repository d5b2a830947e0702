package org.furql.internal.parser.source;

/** A fault in a query. Its message is complete: position, problem, the line with a caret, and the suggested fix. */
public final class QueryError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    QueryError(String message, int line, int column) {
        super(message);
        this.line = line;
        this.column = column;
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
