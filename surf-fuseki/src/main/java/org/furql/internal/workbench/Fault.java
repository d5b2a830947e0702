package org.furql.internal.workbench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.BadQueryException;
import org.furql.internal.endpoint.Refusal;
import org.jspecify.annotations.Nullable;

/** A refusal as the page gets it, with its place where it lies in the query's own text. */
record Fault(String message, @Nullable Place place) {
    private static final Pattern CARETS = Pattern.compile("(?m)^ *(\\^+)$");

    /** Counted from 1, in code points. */
    record Place(int line, int column, int length) {}

    static Fault of(Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (refusal.getCause() instanceof BadQueryException fault && message.startsWith("query:")) {
            Matcher carets = CARETS.matcher(message);
            int length = carets.find() ? carets.group(1).length() : 1;
            return new Fault(message, new Place(fault.line(), fault.column(), length));
        }
        return new Fault(message, null);
    }
}
