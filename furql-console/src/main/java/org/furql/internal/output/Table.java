package org.furql.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import org.apache.jena.atlas.iterator.Iter;

/** Cells in aligned columns under a ruled header. */
final class Table {
    private static final String GAP = "  ";

    /** The first and last code point of each block that takes two cells of a terminal: East Asian scripts, emoji. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F},
        {0x2E80, 0xA4CF},
        {0xAC00, 0xD7A3},
        {0xF900, 0xFAFF},
        {0xFE30, 0xFE6F},
        {0xFF00, 0xFF60},
        {0xFFE0, 0xFFE6},
        {0x1F300, 0x1FAFF},
        {0x20000, 0x3FFFD}
    };

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    Table(List<String> header) {
        this.header = header;
    }

    void add(List<String> row) {
        rows.add(row);
    }

    int size() {
        return rows.size();
    }

    void write(Writer out, IntPredicate isRightAligned) throws IOException {
        write(out, isRightAligned, row -> "", Collections.emptyIterator());
    }

    /**
     * Writes the table, and gives the number of its rows.
     *
     * @param notes whole lines, to go under their rows
     * @param further rows that follow those which have been added, and do not widen the columns
     */
    long write(Writer out, IntPredicate isRightAligned, LongFunction<String> notes, Iterator<List<String>> further)
            throws IOException {
        int[] widths = header.stream().mapToInt(Table::width).toArray();
        for (List<String> row : rows) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        out.write(line(header, widths, isRightAligned));
        out.write(line(Arrays.stream(widths).mapToObj("─"::repeat).toList(), widths, isRightAligned));
        long count = 0;
        for (Iterator<List<String>> all = Iter.concat(rows.iterator(), further); all.hasNext(); count++) {
            out.write(line(all.next(), widths, isRightAligned));
            out.write(notes.apply(count));
        }
        return count;
    }

    private static String line(List<String> cells, int[] widths, IntPredicate isRightAligned) {
        StringJoiner line = new StringJoiner(GAP);
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
            line.add(isRightAligned.test(column) ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing() + "\n";
    }

    private static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += cells(text.codePointAt(i));
        }
        return width;
    }

    /** Latin letters, and the rules and blocks that the table is drawn with, are told at once. */
    private static int cells(int c) {
        if (c < 0x300 || (c >= 0x2500 && c <= 0x259F)) {
            return 1;
        }
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return Arrays.stream(WIDE).anyMatch(block -> c >= block[0] && c <= block[1]) ? 2 : 1;
    }
}
