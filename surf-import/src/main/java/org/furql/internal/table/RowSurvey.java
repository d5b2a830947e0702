package org.furql.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a pass over the rows of a table, or over a run of its lines, has seen. */
public final class RowSurvey implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By property. */
    private final List<Column> columns;

    /** The first cells of the column Type that are a direction, and that are none. */
    private final Map<Boolean, Column.Cell> types;

    private long lines;

    /** The most values in a row, or 0 where there is none. */
    private int widest;

    RowSurvey(List<Column> columns, Map<Boolean, Column.Cell> types, long lines, int widest) {
        this.columns = columns;
        this.types = types;
        this.lines = lines;
        this.widest = widest;
    }

    /** Takes over what was seen in the lines that come next. */
    public void absorb(RowSurvey next) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).absorb(next.columns.get(i), lines);
        }
        next.types.forEach((kind, cell) -> types.putIfAbsent(kind, new Column.Cell(cell.text(), lines + cell.line())));
        lines += next.lines;
        widest = Math.max(widest, next.widest);
    }

    int widest() {
        return widest;
    }

    Column column(int property) {
        return columns.get(property);
    }

    Optional<Column.Cell> firstType(boolean isDirection) {
        return Optional.ofNullable(types.get(isDirection));
    }
}
