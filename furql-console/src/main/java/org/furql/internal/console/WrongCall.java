package org.furql.internal.console;

/** Options that do not go together, or with this query. The command ends with status 2. */
public final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public WrongCall(String message) {
        super(message);
    }
}
