package org.furql.internal.table;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.Room;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows of data, each cell as a code. What a cell means is then worked out once for each distinct one.
 *
 * @param widest the most values in a row
 */
record Cells(List<Block> blocks, int widest, Room room) {
    /**
     * The rows of a run of lines.
     *
     * @param texts by column, what the codes stand for
     * @param width the columns that these rows have codes for; any others are empty
     * @param rows for each row: its line after {@code linesBefore}, and then its codes
     */
    record Block(List<CellDictionary> texts, int width, Ints rows, long linesBefore) {
        int size() {
            return rows.size() / (width + 1);
        }

        int code(int row, int column) {
            return column < 0 || column >= width ? CellDictionary.NONE : rows.get(row * (width + 1) + 1 + column);
        }

        boolean isEmpty(int row, int column) {
            return column < 0 || column >= width || texts.get(column).isEmpty(code(row, column));
        }

        String cell(int row, int column) {
            return isEmpty(row, column) ? "" : texts.get(column).cell(code(row, column));
        }

        long line(int row) {
            return linesBefore + rows.get(row * (width + 1));
        }

        Row row(int row) {
            List<String> cells = new ArrayList<>(width);
            List<@Nullable String> written = new ArrayList<>(width);
            List<@Nullable Value> values = new ArrayList<>(width);
            for (int column = 0; column < width; column++) {
                cells.add(texts.get(column).cell(code(row, column)));
                written.add(texts.get(column).written(code(row, column)));
                values.add(texts.get(column).stored(code(row, column)));
            }
            return new Row(line(row), cells, written, values);
        }
    }

    Stream<Row> rows() {
        return blocks.stream().flatMap(block -> IntStream.range(0, block.size()).mapToObj(block::row));
    }

    /** Gives a column's cells in order, but not those known to have come before. Those come last, with their number. */
    void tally(int column, ObjLongConsumer<String> first, ObjIntConsumer<String> again) {
        IdentityHashMap<CellDictionary, Ints> counts = new IdentityHashMap<>();
        for (Block block : blocks) {
            CellDictionary texts = block.texts().get(column);
            Ints seen = counts.computeIfAbsent(texts, absent -> room.ints(texts.size()));
            for (int row = 0, size = block.size(); row < size; row++) {
                int code = block.code(row, column);
                if (seen.getAndAdd(code, 1) == 0) {
                    first.accept(texts.cell(code), block.line(row));
                }
            }
        }
        counts.forEach((texts, seen) -> {
            for (int code = 0; code < seen.size(); code++) {
                if (seen.get(code) > 1) {
                    again.accept(texts.cell(code), seen.get(code) - 1);
                }
            }
        });
    }
}
