package org.furql.internal.store;

/** Data or a database that cannot be used as it is. The message is complete, and written for the user. */
public final class DataError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DataError(String message) {
        super(message);
    }

    public DataError(String message, Throwable cause) {
        super(message, cause);
    }
}
