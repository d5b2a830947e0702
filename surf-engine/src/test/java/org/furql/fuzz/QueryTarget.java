package org.furql.fuzz;

import java.nio.charset.StandardCharsets;
import org.furql.BadQueryException;
import org.furql.Surf;
import org.jspecify.annotations.NullMarked;

/** Parses and plans a text as a query, and as a file of terms. Nothing is run, so nothing is fetched. */
@NullMarked
public final class QueryTarget {
    private static final Surf EMPTY = Surf.inMemory();

    private QueryTarget() {}

    /** Jazzer's entry. It returns if the text is accepted, or refused at a place within it. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        attempt(text, () -> EMPTY.withTerms(text, "terms"));
        attempt(text, () -> explain(text));
    }

    static void explain(String text) {
        EMPTY.query(text)
                .prefix("", "http://example.org/")
                .onWarning(warning -> {})
                .explain();
    }

    private static void attempt(String text, Runnable reading) {
        try {
            reading.run();
        } catch (BadQueryException refusal) {
            String[] lines = text.split("\r\n?|\n", -1);
            if (refusal.line() > lines.length || refusal.column() > lines[refusal.line() - 1].length() + 1) {
                throw new AssertionError("the place is outside the text", refusal);
            }
        }
    }
}
