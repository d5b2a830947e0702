package org.furql.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.furql.internal.propertygraph.Value;
import org.jspecify.annotations.Nullable;

/**
 * A row's cells, without the spaces around them, and the line that it starts on.
 *
 * @param written the cells with all that stands inside their quotes; null for one that is empty and has no quotes
 * @param values the cells with their types, in a format that stores those; else empty
 */
record Row(long line, List<String> cells, List<@Nullable String> written, List<@Nullable Value> values)
        implements Serializable {
    /** A row of text. */
    Row(long line, List<String> cells, List<@Nullable String> written) {
        this(line, cells, written, List.of());
    }

    /** The cell with the type that the file stores, or null where it is empty or the file stores none. */
    @Nullable
    Value stored(int column) {
        return column < values.size() ? values.get(column) : null;
    }
    /** The cell as text that is to stay as it is, or null where there is none. */
    @Nullable
    String verbatim(int column) {
        return column < written.size() ? written.get(column) : null;
    }

    /** The cell, which is empty where the row ends before it. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The number of line breaks inside its cells. */
    long lineBreaks() {
        return written.stream()
                .filter(Objects::nonNull)
                .mapToLong(cell -> (cell + " ").lines().count() - 1)
                .sum();
    }

    /** The number of cells that hold something. */
    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether it starts as a remark does, or as the fence around a table that was copied from Markdown. */
    boolean isComment() {
        String first = cell(0);
        return first.startsWith("```")
                || first.equals("#")
                || first.equals("%")
                || first.startsWith("# ")
                || first.startsWith("% ");
    }
}
