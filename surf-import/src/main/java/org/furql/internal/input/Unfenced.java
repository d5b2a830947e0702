package org.furql.internal.input;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * A text in which spaces stand for what copying adds: Markdown's fences, the byte-order marks of files that were
 * joined, and the Ctrl-Z with which DOS ended a file. Each other character keeps its line and its column.
 */
public final class Unfenced extends FilterReader {
    private boolean atLineStart = true;
    private boolean inFence;

    /** For a format in which no line starts with a backtick. */
    public Unfenced(Reader text) {
        super(text);
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        return next < 0 ? next : cleaned((char) next);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        for (int i = offset; i < offset + count; i++) {
            if (atLineStart || inFence || buffer[i] < ' ') {
                buffer[i] = cleaned(buffer[i]);
            }
        }
        return count;
    }

    private char cleaned(char next) {
        if (next == '\n' || next == '\r') {
            atLineStart = true;
            inFence = false;
            return next;
        } else if (next == 0x1A || (atLineStart && next == '\uFEFF')) {
            return ' ';
        }
        inFence |= atLineStart && next == '`';
        atLineStart = false;
        return inFence ? ' ' : next;
    }
}
