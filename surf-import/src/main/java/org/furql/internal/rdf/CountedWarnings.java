package org.furql.internal.rdf;

import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandler;

/** Hands a parser's warnings on and counts them, and throws its errors. */
final class CountedWarnings implements ErrorHandler {
    private final Listener listener;
    private long count;

    /** Takes a warning with its place. */
    @FunctionalInterface
    interface Listener {
        void warning(String message, long line, long column);
    }

    CountedWarnings(Listener listener) {
        this.listener = listener;
    }

    long count() {
        return count;
    }

    @Override
    public void warning(String message, long line, long column) {
        count++;
        listener.warning(message, line, column);
    }

    @Override
    public void error(String message, long line, long column) {
        throw new RiotParseException(message, line, column);
    }

    @Override
    public void fatal(String message, long line, long column) {
        error(message, line, column);
    }
}
