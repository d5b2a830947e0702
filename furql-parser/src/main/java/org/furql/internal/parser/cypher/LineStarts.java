package org.furql.internal.parser.cypher;

import java.util.Arrays;

/** Where the lines of a text start. Lines and columns count from 1. */
public final class LineStarts {
    private int[] starts = new int[64];
    private int count = 1;
    private boolean afterReturn;

    /** Takes the text's next characters, the first of which has the given offset. */
    void scan(char[] text, int from, int to, int offset) {
        for (int i = from; i < to; i++) {
            char c = text[i];
            if (c == '\n' && afterReturn) {
                starts[count - 1]++;
            } else if (c == '\n' || c == '\r') {
                starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
                starts[count++] = offset + i - from + 1;
            }
            afterReturn = c == '\r';
        }
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** In chars. */
    public int column(int offset) {
        return offset - starts[line(offset) - 1] + 1;
    }

    /** Whether a line starts after the first offset, and no later than the second. */
    boolean breakBetween(int first, int second) {
        return line(first) < line(second);
    }
}
