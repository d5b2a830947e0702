package org.furql.internal.table;

import java.util.Optional;

/**
 * How a table is laid out.
 *
 * @param headerRow where the file has its header, which may stand below a title
 * @param firstLine the line from which rows are data
 */
record Layout(char delimiter, Header header, Optional<Row> headerRow, long firstLine) {
    /** The layout of a file that has only rows, under this one's header. */
    Layout forRowsAlone() {
        return new Layout(delimiter, header, Optional.empty(), 1);
    }
}
