package org.furql.internal.table;

import java.util.List;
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

    Layout under(Header other) {
        return new Layout(delimiter, other, headerRow, firstLine);
    }

    List<String> headings() {
        return headerRow.map(Row::cells).orElse(header.names());
    }

    /** Whether a row below the header is no remark, and not the header once more. */
    boolean holdsData(Row row) {
        boolean remark = header.names().size() > 1 && row.isComment() && (row.width() == 1 || delimiter == ' ');
        return !remark && !row.cells().equals(headings());
    }
}
