package org.furql.internal.parser.source;

import java.io.Serializable;
import java.util.Objects;
import java.util.stream.IntStream;

/** A query's text, with the name that messages call it by. */
public record SourceText(String name, String text) implements Serializable {
    private static final int EXCERPT_REACH = 60;

    /** The text that the span covers. */
    public String at(Span span) {
        return Objects.requireNonNullElse(span.file(), this).text.substring(span.start(), span.end());
    }

    /** The same, with each run of white space as one space. */
    public String onOneLine(Span span) {
        return at(span).replaceAll("\\s+", " ");
    }

    /** The text with spaces for all but the span and the ends of lines, so that positions stay as they are. */
    public SourceText only(Span span) {
        return new SourceText(name, text.substring(0, span.start()).replaceAll("[^\\r\\n]", " ") + at(span));
    }

    /** Where the query starts: after the byte-order mark, if there is one. */
    public int firstOffset() {
        return text.startsWith("\uFEFF") ? 1 : 0;
    }

    /** An error at the span. The suggestion is a sentence that tells the user what to do, or empty. */
    public QueryError error(Span span, String problem, String suggestion) {
        if (span.file() != null && !span.file().equals(this)) {
            return span.file().error(span, problem, suggestion);
        }
        int start = Math.min(span.start(), text.length());
        int lineStart = start;
        while (lineStart > firstOffset() && !endsLine(lineStart - 1)) {
            lineStart--;
        }
        int line =
                1 + (int) IntStream.range(0, lineStart).filter(this::endsLine).count();
        int column = 1 + text.codePointCount(lineStart, start);
        String message =
                name + ":" + line + ":" + column + ": " + problem + "\n" + excerpt(lineStart, start, span.end());
        return new QueryError(suggestion.isEmpty() ? message : message + "\n" + suggestion, line, column);
    }

    private boolean endsLine(int offset) {
        char c = text.charAt(offset);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
    }

    /** The line around the span, shortened where it is long, over a row of carets. */
    private String excerpt(int lineStart, int start, int end) {
        int lineEnd = start;
        while (lineEnd < text.length() && text.charAt(lineEnd) != '\n' && text.charAt(lineEnd) != '\r') {
            lineEnd++;
        }
        int from = start - lineStart > 2 * EXCERPT_REACH ? start - EXCERPT_REACH : lineStart;
        int to = Math.min(lineEnd, start + 2 * EXCERPT_REACH);
        String before = (from > lineStart ? "..." : "") + text.substring(from, start);
        String rest = text.substring(start, to) + (to < lineEnd ? "..." : "");
        int carets = Math.max(1, text.codePointCount(start, Math.max(start, Math.min(end, to))));
        return (before + rest).replaceAll("\\p{Cntrl}", " ") + "\n"
                + " ".repeat(before.codePointCount(0, before.length())) + "^".repeat(carets);
    }
}
