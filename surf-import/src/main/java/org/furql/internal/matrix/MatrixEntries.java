package org.furql.internal.matrix;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.furql.internal.input.Input;
import org.furql.internal.input.WordLines;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.store.column.Room;
import org.furql.internal.table.StoredTable;
import org.furql.internal.value.ValueType;

/** A table of edges in the making, whose ends are numbers and whose other cells are too. */
final class MatrixEntries {
    private static final List<String> NAMES = List.of("source", "target", "weight", "time");
    private static final int MOST_REMEMBERED = 1 << 16;

    private final StoredTable table;
    private final WordLines lines;

    /** The codes of the weights that have been met. */
    private final Object2IntOpenHashMap<String> weights = new Object2IntOpenHashMap<>();

    MatrixEntries(Input input, WordLines lines, Room room) {
        this.table = new StoredTable(input, StoredTable.Headings.IMPLIED, room);
        this.lines = lines;
        NAMES.subList(0, 2).forEach(table::addColumn);
    }

    StoredTable table() {
        return table;
    }

    /** Moves to the next line that is no remark, unless the file has ended. */
    boolean nextLine() throws IOException {
        boolean more = lines.next();
        while (more && (lines.line().startsWith("%") || lines.line().startsWith("#"))) {
            more = lines.next();
        }
        return more;
    }

    /** Adds an edge of the current line, with its weight and its time if it has those. */
    void add(long source, long target, List<String> values) {
        if (2 + values.size() > NAMES.size()) {
            throw lines.error(values.get(values.size() - 1), "this line has more than two ends, a weight and a time");
        }
        table.set(0, table.column(0).of(ValueType.INTEGER, Long.toString(source)));
        table.set(1, table.column(1).of(ValueType.INTEGER, Long.toString(target)));
        for (int column = 2; column < 2 + values.size(); column++) {
            if (table.width() == column) {
                table.addColumn(NAMES.get(column));
            }
            table.set(column, code(column, values.get(column - 2)));
        }
        table.endRow(lines.number());
    }

    private int code(int column, String word) {
        int code = column == 2 ? weights.getInt(word) : 0;
        if (code == 0) {
            code = table.column(column).ofNumber(number(word));
            if (column == 2 && weights.size() < MOST_REMEMBERED) {
                weights.put(word, code);
            }
        }
        return code;
    }

    /** Fortran writes D for an exponent. */
    BigDecimal number(String word) {
        try {
            if (word.length() <= ValueType.LONGEST_NUMBER) {
                return new BigDecimal(word.replace('D', 'E').replace('d', 'e')).stripTrailingZeros();
            }
        } catch (NumberFormatException | ArithmeticException noNumber) {
            // The error is the same as for one that is too long.
        }
        throw lines.error(word, Wording.quote(word) + " is not a number");
    }

    /** The warning for users whose options made a plain list of edges of such a file in earlier releases. */
    static Optional<String> correction(Input input, String change) {
        return Optional.of(input.name() + ": " + change + "; for the reading of earlier releases, add --syntax csv");
    }
}
