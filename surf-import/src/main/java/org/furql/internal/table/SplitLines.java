package org.furql.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.Room;

/** Splits blocks of lines into rows of codes, by the rules of {@link Rows}. Each thread needs its own. */
final class SplitLines {
    private final Layout layout;
    private final TableReader reader;
    private final Room room;
    private final byte delimiter;
    private final int width;
    private final Roles roles;
    private final int[] ends;
    private final int[] ids;

    /** One more than the header has, for all cells beyond those. */
    private final CellTexts[] texts;

    private final List<CellDictionary> ofColumns;
    private int[] rows = new int[0];
    private int filled;
    private byte[] bytes = {};
    private int length;
    private int position;
    private int lines;
    private int widest;

    /** The rows of a block, as {@link Cells.Block} has them, and the number of its lines. */
    record Part(List<CellDictionary> texts, Ints rows, int lines, int widest) {}

    SplitLines(Layout layout, TableReader reader, Room room) {
        this.layout = layout;
        this.reader = reader;
        this.room = room;
        delimiter = (byte) layout.delimiter();
        width = layout.header().names().size();
        roles = reader.roles();
        ends = roles.ends().stream().mapToInt(Integer::intValue).toArray();
        ids = roles.ids().stream().mapToInt(Integer::intValue).toArray();
        texts = IntStream.rangeClosed(0, width)
                .mapToObj(column -> new CellTexts(
                        column == 0 ? layout.headings().get(0) : "", delimiter != ' ', reader.isGuarded(), room))
                .toArray(CellTexts[]::new);
        ofColumns = List.of(Arrays.copyOf(texts, width));
    }

    /** The block ends in a line feed. */
    Part split(byte[] block, int blockLength) {
        bytes = block;
        length = blockLength;
        position = 0;
        lines = 0;
        filled = 0;
        while (position < length) {
            row();
        }
        Ints kept = room.ints(filled);
        kept.copyFrom(rows, 0, 0, filled);
        return new Part(ofColumns, kept, lines, widest);
    }

    private void row() {
        int line = ++lines;
        int count = 0;
        for (boolean more = true; more; more = passSeparator()) {
            int code = cell(texts[Math.min(count, width)]);
            if (code != CellTexts.NONE || delimiter != ' ') {
                if (filled + count + width + 2 > rows.length) {
                    rows = Arrays.copyOf(rows, 2 * (filled + count + width + 2));
                }
                rows[filled + 1 + count++] = code;
            }
        }
        int values = count;
        while (values > 0 && texts[Math.min(values - 1, width)].isEmpty(rows[filled + values])) {
            values--;
        }
        if (values > 0) {
            Arrays.fill(rows, filled + 1 + Math.min(count, width), filled + 1 + width, CellTexts.NONE);
            if ((values <= width && isPlainlyData()) || holdsData(count)) {
                widest = Math.max(widest, values);
                rows[filled] = line;
                filled += width + 1;
            }
        }
    }

    private boolean isPlainlyData() {
        boolean edge = roles.source() >= 0 && !(roles.mixesNodesAndEdges() && isEmpty(roles.source()));
        for (int column : edge ? ends : ids) {
            if (isEmpty(column)) {
                return false;
            }
        }
        return !texts[0].isSuspect(rows[filled + 1]);
    }

    private boolean isEmpty(int column) {
        return texts[column].isEmpty(rows[filled + 1 + column]);
    }

    /** A row of data with a fault is a {@code DataError}. */
    private boolean holdsData(int count) {
        List<String> cells = new ArrayList<>(count);
        for (int column = 0; column < count; column++) {
            cells.add(texts[Math.min(column, width)].cell(rows[filled + 1 + column]));
        }
        Row row = new Row(0, cells, List.of());
        if (layout.holdsData(row)) {
            reader.check(row);
            return true;
        }
        return false;
    }

    private int cell(CellTexts column) {
        skipSpaces();
        int start = position;
        if (bytes[start] == '"') {
            return quoted(column);
        } else if (bytes[start] == '{' && delimiter == ' ') {
            throw new ReadCells.Irregular();
        }
        int end = start;
        for (byte next = bytes[end]; next != delimiter && next != '\n' && next != '\r'; next = bytes[end]) {
            end++;
        }
        position = end;
        while (end > start && bytes[end - 1] == ' ') {
            end--;
        }
        return end == start ? CellTexts.NONE : column.code(bytes, start, end);
    }

    private int quoted(CellTexts column) {
        int start = position;
        boolean doubled = false;
        int end = start + 1;
        for (; end < length && (bytes[end] != '"' || bytes[end + 1] == '"'); end++) {
            if (bytes[end] == '\r') {
                throw new ReadCells.Irregular();
            }
            lines += bytes[end] == '\n' ? 1 : 0;
            doubled |= bytes[end] == '"';
            end += bytes[end] == '"' ? 1 : 0;
        }
        if (end >= length) {
            throw new ReadCells.Irregular();
        }
        position = end + 1;
        skipSpaces();
        return !doubled && CellTexts.isBare(bytes, start + 1, end)
                ? column.code(bytes, start + 1, end)
                : column.code(bytes, start, end + 1);
    }

    private void skipSpaces() {
        while (bytes[position] == ' ' && delimiter != ' ') {
            position++;
        }
    }

    /** Tells whether another cell of the row follows. */
    private boolean passSeparator() {
        byte next = bytes[position++];
        if (next == '\r') {
            next = bytes[position++] == '\n' ? (byte) '\n' : next;
        }
        if (next != delimiter && next != '\n') {
            throw new ReadCells.Irregular();
        }
        return next == delimiter;
    }
}
