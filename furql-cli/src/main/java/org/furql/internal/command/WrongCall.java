package org.furql.internal.command;

/** Options that do not go together, or with this query. The command ends with status 2. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCall(String message) {
        super(message);
    }
}
