package org.furql.internal.parser.cypher;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.furql.internal.parser.source.Span;
import org.jspecify.annotations.Nullable;

/** A window on a text that holds the current token. JavaCC's own takes quadratic time over a long one. */
final class Characters implements CharStream {
    private static final int MAX_LENGTH = 2_000_000_000;

    private final Reader text;
    private final LineStarts lines;
    private char[] window = new char[1 << 14];
    private int windowOffset;
    private int start;
    private int next;
    private int end;
    private @Nullable RuntimeException failure;

    Characters(Reader text, LineStarts lines) {
        this.text = text;
        this.lines = lines;
    }

    LineStarts lines() {
        return lines;
    }

    /** The place of the token just read. */
    Span span() {
        return new Span(windowOffset + start, windowOffset + next);
    }

    /** The generated lexer takes any exception for the end of the text, so a failure waits for this call. */
    void rethrowFailure() {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public char BeginToken() throws IOException {
        start = next;
        return readChar();
    }

    @Override
    public char readChar() throws IOException {
        if (next == end && !fill()) {
            throw new EOFException();
        }
        return window[next++];
    }

    private boolean fill() {
        if (failure != null || exceedsLimit()) {
            return false;
        }
        if (end == window.length) {
            int kept = end - start;
            char[] moved = 2 * kept > window.length ? new char[2 * window.length] : window;
            System.arraycopy(window, start, moved, 0, kept);
            window = moved;
            windowOffset += start;
            start = 0;
            next = kept;
            end = kept;
        }
        try {
            int length = Math.max(0, text.read(window, end, Math.min(window.length - end, 1 << 16)));
            lines.scan(window, end, end + length, windowOffset + end);
            end += length;
            return length > 0;
        } catch (IOException e) {
            failure = new UncheckedIOException(e);
            return false;
        }
    }

    private boolean exceedsLimit() {
        Span first = new Span(windowOffset + start, windowOffset + start + 1);
        if (end - start > CypherParser.MAX_TOKEN) {
            failure = new CypherError(
                    first,
                    "this runs on for more than " + CypherParser.MAX_TOKEN + " characters",
                    "Is its closing mark missing?");
        } else if (windowOffset + end > MAX_LENGTH) {
            failure = new CypherError(
                    first, "the script is longer than " + MAX_LENGTH + " characters", "Split it into several files.");
        }
        return failure != null;
    }

    @Override
    public void backup(int amount) {
        next -= amount;
    }

    @Override
    public String GetImage() {
        return new String(window, start, next - start);
    }

    @Override
    public char[] GetSuffix(int length) {
        return Arrays.copyOfRange(window, next - length, next);
    }

    @Override
    public void Done() {}

    // The interface asks for the rest, though the grammar's options turn JavaCC's own positions off.

    @SuppressWarnings("deprecation")
    @Override
    public int getColumn() {
        return -1;
    }

    @SuppressWarnings("deprecation")
    @Override
    public int getLine() {
        return -1;
    }

    @Override
    public int getBeginColumn() {
        return -1;
    }

    @Override
    public int getBeginLine() {
        return -1;
    }

    @Override
    public int getEndColumn() {
        return -1;
    }

    @Override
    public int getEndLine() {
        return -1;
    }

    @Override
    public void setTabSize(int size) {}

    @Override
    public int getTabSize() {
        return 1;
    }

    @Override
    public void setTrackLineColumn(boolean track) {}

    @Override
    public boolean getTrackLineColumn() {
        return false;
    }
}
