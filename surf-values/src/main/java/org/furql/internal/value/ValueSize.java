package org.furql.internal.value;

import java.util.List;
import java.util.Map;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.Span;

/**
 * Measures a value as it is built, and refuses one that outgrows a limit. A few steps can double a list or a string
 * past any heap. A part that is shared counts each time, as it does when the value is compared or written out.
 */
final class ValueSize {
    private static final long MAX_BYTES = 256_000_000;
    private static final int MAX_DEPTH = 200;

    // About what Java takes for each.
    private static final int ELEMENT = 24;
    private static final int CHARACTER = 2;
    private static final int STRING = 24;
    private static final int LIST = 40;
    private static final int MAP = 120;
    private static final int ENTRY = 40;

    private final Span span;
    private long bytes;

    /** For the value of the expression at the span. */
    ValueSize(Span span) {
        this.span = span;
    }

    /** Refuses a string of this length, before it is made. */
    static void checkString(long characters, Span span) {
        new ValueSize(span).grow(CHARACTER * characters);
    }

    /** Counts one more element of a list, and gives it back. */
    <T> T element(T element) {
        add(element, 1);
        return element;
    }

    long bytes() {
        return bytes;
    }

    private void add(Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new CypherError(span, "this nests lists and maps more than " + MAX_DEPTH + " deep", "");
        }
        grow(ELEMENT);
        if (value instanceof String text) {
            grow(STRING + (long) CHARACTER * text.length());
        } else if (value instanceof List<?> list) {
            grow(LIST);
            for (Object element : list) {
                add(element, depth + 1);
            }
        } else if (value instanceof Map<?, ?> map) {
            grow(MAP + (long) ENTRY * map.size());
            for (Object entry : map.values()) {
                add(entry, depth + 1);
            }
        }
    }

    private void grow(long more) {
        bytes += more;
        if (bytes > MAX_BYTES) {
            throw new CypherError(
                    span,
                    "this value takes more than " + MAX_BYTES / 1_000_000 + " MB",
                    "Keep its parts in rows, with UNWIND.");
        }
    }
}
