package org.furql.internal.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.internal.input.Input;
import org.furql.internal.input.WordLines;
import org.furql.internal.store.column.Room;
import org.furql.internal.table.StoredTable;

/** Reads a matrix in Matrix Market's exchange format. Each entry is an edge from its row to its column. */
public final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile("(?i)%+MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(\\w+)"
            + "\\s+(general|symmetric|skew-symmetric|hermitian)");

    private final WordLines lines;
    private final MatrixEntries entries;
    private boolean weighted;
    private boolean symmetric;
    private boolean skew;
    private long rows;
    private long columns;

    private MatrixMarketReader(Input input, WordLines lines, Room room) {
        this.lines = lines;
        this.entries = new MatrixEntries(input, lines, room);
    }

    public static StoredTable read(Input input, Room room) throws IOException {
        try (WordLines lines = new WordLines(input)) {
            MatrixMarketReader reader = new MatrixMarketReader(input, lines, room);
            reader.readAll(input);
            return reader.entries.table();
        }
    }

    private void readAll(Input input) throws IOException {
        boolean sparse = readBanner();
        List<String> size = entries.nextLine() ? lines.words() : List.of();
        if (size.size() != (sparse ? 3 : 2)) {
            throw lines.error(
                    lines.line(),
                    "expected the numbers of rows" + (sparse ? ", of columns and of entries" : " and of columns"));
        }
        rows = lines.count(size.get(0), "a number of rows");
        columns = lines.count(size.get(1), "a number of columns");
        if ((symmetric || skew) && rows != columns) {
            throw lines.error(size.get(1), "a symmetric matrix has as many columns as rows");
        }
        boolean whole = sparse ? readCoordinates(lines.count(size.get(2), "a number of entries")) : readArray();
        if (!whole) {
            throw input.error("the file has fewer entries than its size says; it may not have been copied in full");
        } else if (entries.nextLine()) {
            throw lines.error(lines.line(), "the file has more entries than its size says");
        }
        entries.table()
                .setEdgeForm(new StoredTable.EdgeForm(
                        symmetric,
                        rows == columns ? List.of() : List.of("Row", "Column"),
                        MatrixEntries.correction(input, "read as Matrix Market, whose size line is no edge")));
    }

    /** Tells whether the entries come with their coordinates. */
    private boolean readBanner() throws IOException {
        Matcher banner = BANNER.matcher(lines.next() ? lines.line() : "");
        if (!banner.lookingAt()) {
            throw lines.error(
                    lines.line(), "expected a first line such as %%MatrixMarket matrix coordinate real general");
        }
        String field = banner.group(2).toLowerCase(Locale.ROOT);
        if (!Set.of("real", "double", "integer", "pattern").contains(field)) {
            throw lines.error(banner.group(2), "the entries are " + field + ", and a weight is one real number");
        }
        weighted = !field.equals("pattern");
        skew = banner.group(3).equalsIgnoreCase("skew-symmetric");
        symmetric = !skew && !banner.group(3).equalsIgnoreCase("general");
        return banner.group(1).equalsIgnoreCase("coordinate");
    }

    /** Tells whether all were there. */
    private boolean readCoordinates(long count) throws IOException {
        for (long entry = 0; entry < count; entry++) {
            if (!entries.nextLine()) {
                return false;
            }
            List<String> words = lines.words();
            if (words.size() != (weighted ? 3 : 2)) {
                throw lines.error(
                        lines.line(),
                        "expected a row"
                                + (weighted
                                        ? ", a column and a value"
                                        : " and a column, as the first line says 'pattern'"));
            }
            add(index(words.get(0), rows), index(words.get(1), columns), words.subList(2, words.size()));
        }
        return true;
    }

    /** The values come by columns, and only those below the diagonal where the rest follow. A zero is no edge. */
    private boolean readArray() throws IOException {
        for (long column = 1; column <= columns && rows > 0; column++) {
            for (long row = skew ? column + 1 : symmetric ? column : 1; row <= rows; row++) {
                if (!entries.nextLine()) {
                    return false;
                } else if (entries.number(lines.line()).signum() != 0) {
                    add(row, column, List.of(lines.line()));
                }
            }
        }
        return true;
    }

    private void add(long row, long column, List<String> value) {
        entries.add(row, column, value);
        if (skew && row != column) {
            entries.add(
                    column,
                    row,
                    value.stream()
                            .map(word -> entries.number(word).negate().toString())
                            .toList());
        }
    }

    private long index(String word, long size) {
        long index = lines.count(word, "the number of a row or a column");
        if (index < 1 || index > size) {
            throw lines.error(word, index + " is outside the matrix, which counts from 1 to " + size);
        }
        return index;
    }
}
