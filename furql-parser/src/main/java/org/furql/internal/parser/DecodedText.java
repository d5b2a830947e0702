package org.furql.internal.parser;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.furql.internal.parser.source.Escape;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;

/**
 * A query's text with its code point escapes decoded, which SPARQL allows anywhere, and the way back to the offsets of
 * the text as written.
 *
 * <p>The escape of a quote, a backslash or a line end stays as it is, for a string to decode. So an escape never ends a
 * string or a comment, and none is decoded twice.
 */
final class DecodedText {
    private static final String LEFT_TO_STRINGS = "\"'\\\r\n";

    private final StringBuilder decoded = new StringBuilder();

    /** From a decoded offset on, how much further the same place is in the source. */
    private final NavigableMap<Integer, Integer> shifts = new TreeMap<>();

    DecodedText(SourceText source) {
        String text = source.text();
        int at = source.firstOffset();
        shifts.put(0, at);
        while (at < text.length()) {
            Optional<Escape> escape = Escape.at(text, at).filter(it -> LEFT_TO_STRINGS.indexOf(it.codePoint()) < 0);
            if (escape.isPresent()) {
                decoded.appendCodePoint(escape.get().codePoint());
                at += escape.get().length();
                shifts.put(decoded.length(), at - decoded.length());
            } else {
                int end = at + (text.startsWith("\\\\", at) ? 2 : 1);
                decoded.append(text, at, end);
                at = end;
            }
        }
    }

    String text() {
        return decoded.toString();
    }

    /** Where a stretch of the decoded text stands in the source. */
    Span span(int start, int end) {
        return new Span(sourceOffset(start), sourceOffset(end));
    }

    private int sourceOffset(int offset) {
        return offset + requireNonNull(shifts.floorEntry(offset)).getValue();
    }
}
