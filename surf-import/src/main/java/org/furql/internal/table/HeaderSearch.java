package org.furql.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.table.Header.Dialect;

/** Tells a table's layout from its first rows: which delimiter it has, and which row is its header, if any is. */
record HeaderSearch(FirstRows sample) {
    /** The layout of a list of edges or of nodes, if the table has the header of one, or its format implies that. */
    Optional<Layout> own() {
        if (!sample.impliedNames().isEmpty()) {
            return Optional.of(withoutHeader(Header.of(sample.impliedNames())));
        } else if (sample.isHeaded()) {
            return stored().filter(layout -> layout.header().listsGraph());
        }
        // A wrong delimiter leaves "name,:ID" in one piece, which would be a header too.
        return all(HeaderSearch::byMarkedHeader)
                .reduce((a, b) -> b.header().names().size() > a.header().names().size() ? b : a)
                .or(() -> all(HeaderSearch::byEdgeHeader).findFirst())
                .or(() -> all(HeaderSearch::byPlainHeader).findFirst())
                .or(() -> all(HeaderSearch::bySpacedHeader).findFirst());
    }

    /** The layout under the first row that has the pattern's columns, unless that is below the table's own header. */
    Optional<Layout> byPattern(TablePattern pattern) {
        Stream<Layout> candidates = !sample.impliedNames().isEmpty()
                ? own().stream()
                : sample.isHeaded()
                        ? stored().stream()
                        : sample.splits().entrySet().stream()
                                .flatMap(split -> split.getValue().stream().map(row -> headedBy(split.getKey(), row)));
        long lastLine = own().map(Layout::firstLine).orElse(Long.MAX_VALUE);
        return candidates
                .filter(layout -> layout.firstLine() <= lastLine
                        && Header.fit(layout.header().names(), pattern))
                .findFirst();
    }

    /**
     * The layout under the user's names for the columns.
     *
     * @param forThisFile whether the names cannot be meant for another table
     * @param pairs whether a row such as {@code from,to} is a header even above text
     */
    Optional<Layout> named(Header given, boolean forThisFile, boolean pairs) {
        if (!sample.impliedNames().isEmpty()) {
            return Optional.of(withoutHeader(given));
        }
        Optional<Layout> own = own().filter(layout -> !layout.header().isPaired());
        boolean sameWidth = own.filter(layout ->
                        layout.header().names().size() == given.names().size())
                .isPresent();
        if (forThisFile && sameWidth) {
            return own.map(layout -> layout.under(given));
        } else if (own.isPresent() && keepsItsNames(own.get().header(), given)) {
            return own;
        }
        return (sample.isHeaded()
                        ? stored()
                        : own.filter(layout -> layout.header().listsEdges()))
                .map(layout -> layout.under(given))
                .or(() -> all((delimiter, rows) -> byWidth(delimiter, rows, given, pairs))
                        .findFirst())
                .or(() -> all((delimiter, rows) -> byAnyWidth(delimiter, rows, given, pairs))
                        .findFirst());
    }

    /** The layout in which most rows have the same several cells, with its first row taken for the header. */
    Optional<Layout> likeliest() {
        return sample.isHeaded()
                ? stored()
                : all((delimiter, rows) -> {
                            List<Row> body = rows.stream()
                                    .dropWhile(HeaderSearch::isPreamble)
                                    .toList();
                            return body.stream()
                                    .findFirst()
                                    .map(first -> headedBy(delimiter, first))
                                    .filter(layout -> 2
                                                    * body.stream()
                                                            .filter(row -> FirstRows.fits(row, layout.header()))
                                                            .count()
                                            > body.size());
                        })
                        .findFirst();
    }

    private Optional<Layout> stored() {
        return all((delimiter, rows) -> rows.stream().findFirst().map(row -> headedBy(delimiter, row)))
                .findFirst();
    }

    private Layout withoutHeader(Header header) {
        return new Layout(sample.splits().keySet().iterator().next(), header, Optional.empty(), 1);
    }

    /** The names of an edge list's columns are not meant for the node list beside it. */
    private static boolean keepsItsNames(Header own, Header given) {
        boolean captioned = own.column("id") == 0 && (own.column("label") == 1 || own.column("name") == 1);
        boolean otherKind = given.listsEdges() && !own.listsEdges() && (captioned || own.dialect() != Dialect.PLAIN);
        boolean plainEdges = own.listsEdges() && own.dialect() == Dialect.PLAIN;
        return !plainEdges && (otherKind || own.names().size() != given.names().size());
    }

    private Stream<Layout> all(BiFunction<Character, List<Row>, Optional<Layout>> reading) {
        return sample.splits().entrySet().stream()
                .flatMap(split -> reading.apply(split.getKey(), split.getValue()).stream());
    }

    private static Optional<Layout> byMarkedHeader(char delimiter, List<Row> rows) {
        return topRows(delimiter, rows)
                .filter(layout -> layout.header().listsGraph())
                .findFirst()
                .filter(layout -> layout.header().dialect() != Dialect.PLAIN)
                .filter(layout -> !isUnsplit(layout.header().names()));
    }

    private static boolean isUnsplit(List<String> headings) {
        return headings.size() == 1 && headings.get(0).matches("(?s)[^{(]*[\t;,|].*");
    }

    private static Optional<Layout> byEdgeHeader(char delimiter, List<Row> rows) {
        // Prose has spaces between its words too, so such a header must come first.
        return rows.stream()
                .limit(delimiter == ' ' ? 1 : FirstRows.ROWS)
                .filter(row -> delimiter != ' ' || !row.isComment())
                .map(row -> headedBy(delimiter, row))
                .filter(layout ->
                        layout.header().listsEdges() && !layout.header().isPaired())
                .findFirst();
    }

    /** Words such as "from" and "to" may well be data, so they count only at the top. */
    private static Optional<Layout> byPlainHeader(char delimiter, List<Row> rows) {
        return topRows(delimiter, rows)
                .filter(layout ->
                        layout.header().listsGraph() && layout.header().dialect() == Dialect.PLAIN)
                .findFirst();
    }

    /**
     * The last remark at the top, or the row after it, if that names the ends and has as many words as the next row.
     */
    private static Optional<Layout> bySpacedHeader(char delimiter, List<Row> rows) {
        int remarks = (int) rows.stream()
                .takeWhile(row -> row.isComment() || row.cell(0).startsWith("#"))
                .count();
        return IntStream.of(remarks, remarks - 1)
                .filter(i -> delimiter == ' ' && i >= 0 && i + 1 < rows.size())
                .mapToObj(i -> Optional.of(headedBy(delimiter, rows.get(i)))
                        .filter(layout ->
                                layout.header().listsEdges() && FirstRows.fits(rows.get(i + 1), layout.header())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The rows above which there is at most a title: remarks, emptier rows, or a few that a gap sets apart. */
    private static Stream<Layout> topRows(char delimiter, List<Row> rows) {
        return IntStream.range(0, delimiter == ' ' ? 0 : rows.size())
                .filter(i ->
                        (i > 0 && i <= 3 && rows.get(i).line() > rows.get(i - 1).line() + 1)
                                || rows.subList(0, i).stream()
                                        .allMatch(above -> isPreamble(above)
                                                || above.filled() < rows.get(i).filled()))
                .filter(i -> rows.get(i).width() > 1 || i == 0)
                .mapToObj(i -> headedBy(delimiter, rows.get(i)));
    }

    private static Layout headedBy(char delimiter, Row written) {
        Row row = delimiter == ' ' && written.cell(0).equals("#")
                ? new Row(
                        written.line(),
                        List.copyOf(written.cells().subList(1, written.cells().size())),
                        List.of())
                : written;
        List<String> names = new ArrayList<>();
        for (String cell : row.cells()) {
            // neo4j-admin needs no quotes around id:ID{label:Person, id-type:int}.
            if (!names.isEmpty() && names.get(names.size() - 1).matches("[^{:]*+:[^{]*+\\{[^}]*+")) {
                names.add(names.remove(names.size() - 1) + "," + cell);
            } else {
                names.add(names.isEmpty() ? cell.replaceFirst("^#\\s*(?=.)", "") : cell);
            }
        }
        return new Layout(delimiter, Header.of(names), Optional.of(row), row.line() + 1);
    }

    private static Optional<Layout> byWidth(char delimiter, List<Row> rows, Header given, boolean pairs) {
        long fitting = rows.stream().filter(row -> FirstRows.fits(row, given)).count();
        long body = rows.stream().dropWhile(HeaderSearch::isPreamble).count();
        return 2 * fitting > body ? byAnyWidth(delimiter, rows, given, pairs) : Optional.empty();
    }

    private static Optional<Layout> byAnyWidth(char delimiter, List<Row> rows, Header given, boolean pairs) {
        List<Row> body = rows.stream()
                .dropWhile(row -> given.names().size() > 1 && isPreamble(row))
                .toList();
        if (body.isEmpty()) {
            return Optional.empty();
        }
        Row first = body.get(0);
        boolean header = isHeader(first, body.subList(1, body.size()), given.names())
                || (pairs && headedBy(delimiter, first).header().isPaired());
        return Optional.of(
                header
                        ? new Layout(delimiter, given, Optional.of(first), first.line() + 1)
                        : new Layout(delimiter, given, Optional.empty(), first.line()));
    }

    private static boolean isPreamble(Row row) {
        return row.width() == 1 || row.isComment();
    }

    /** A row that is too long and has a number is data at fault, such as a name with a space in it. */
    static boolean isHeader(Row row, List<Row> below, List<String> given) {
        Header own = Header.of(row.cells());
        return own.column("source") >= 0
                || own.column("target") >= 0
                || own.dialect() != Dialect.PLAIN
                || IntStream.range(0, given.size()).allMatch(i -> row.cell(i).equalsIgnoreCase(given.get(i)))
                || (hasTextOverNumbers(row, below) && (row.width() <= given.size() || !hasNumber(row)));
    }

    static boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(cell -> !cell.isEmpty() && DecimalMark.isNumber(cell));
    }

    static boolean hasTextOverNumbers(Row row, List<Row> below) {
        return IntStream.range(0, row.width())
                .anyMatch(column -> !DecimalMark.isNumber(row.cell(column)) && holdNumbers(below, column));
    }

    /** Whether some of the rows have a cell in the column, and each of those is a number. */
    static boolean holdNumbers(List<Row> rows, int column) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(DecimalMark::isNumber);
    }
}
