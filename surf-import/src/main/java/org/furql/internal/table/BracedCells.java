package org.furql.internal.table;

import java.io.IOException;
import java.io.Reader;

/**
 * Puts quotes around each balanced {@code {…}} that stands as a cell, in a text whose cells spaces separate.
 *
 * <pre>a b {"w": 0.5}  →  a b "{""w"": 0.5}"</pre>
 */
final class BracedCells extends Reader {
    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder unread = new StringBuilder();
    private final StringBuilder ready = new StringBuilder();
    private int position;
    private boolean quoted;

    BracedCells(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (position == ready.length()) {
            ready.setLength(0);
            position = 0;
            rewrite(wholeLines());
        }
        int count = Math.min(length, ready.length() - position);
        ready.getChars(position, position + count, target, offset);
        position += count;
        return ready.isEmpty() ? -1 : count;
    }

    private String wholeLines() throws IOException {
        int end = 0;
        while (end == 0) {
            int count = text.read(buffer);
            if (count < 0) {
                end = unread.length();
                break;
            }
            int last = count;
            while (last > 0 && !isLineEnd(buffer[last - 1])) {
                last--;
            }
            end = last == 0 ? 0 : unread.length() + last;
            unread.append(buffer, 0, count);
        }
        String lines = unread.substring(0, end);
        unread.delete(0, end);
        return lines;
    }

    private void rewrite(String lines) {
        int copied = 0;
        int searched = 0;
        for (int i = 0; i < lines.length(); i++) {
            char next = lines.charAt(i);
            boolean startsCell = i == 0 || lines.charAt(i - 1) <= ' ';
            if (next == '"' && quoted && lines.startsWith("\"", i + 1)) {
                i++;
            } else if (next == '"') {
                quoted = !quoted && startsCell;
            } else if (next == '{' && startsCell && !quoted && i >= searched) {
                searched = closingBrace(lines, i) + 1;
                if (lines.startsWith("}", searched - 1)
                        && (searched == lines.length() || lines.charAt(searched) <= ' ')) {
                    ready.append(lines, copied, i)
                            .append('"')
                            .append(lines.substring(i, searched).replace("\"", "\"\""))
                            .append('"');
                    copied = searched;
                    i = searched - 1;
                }
            }
        }
        ready.append(lines, copied, lines.length());
    }

    /** The place of the brace that closes this one, or else of the line's end. Those in strings do not count. */
    private static int closingBrace(String lines, int start) {
        int depth = 0;
        char quote = 0;
        int place = start;
        for (; place < lines.length() && !isLineEnd(lines.charAt(place)); place++) {
            char next = lines.charAt(place);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
                place += next == '\\' ? 1 : 0;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == '{') {
                depth++;
            } else if (next == '}' && --depth == 0) {
                break;
            }
        }
        return place;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
