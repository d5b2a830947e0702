package org.furql.internal.table;

import java.util.List;

/** A row's cells, without the spaces around them, and the line that it starts on. */
record Row(long line, List<String> cells) {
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

    boolean isComment() {
        String first = cell(0);
        return first.equals("#") || first.equals("%") || first.startsWith("# ") || first.startsWith("% ");
    }
}
