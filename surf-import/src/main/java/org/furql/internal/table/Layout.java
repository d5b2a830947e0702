package org.furql.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a table is laid out: its delimiter, its columns' names, and its header, which may stand below a title. */
public final class Layout {
    static final String SOURCE = "source";
    static final String TARGET = "target";
    static final String ID = "id";

    /** In order of trust: commas and spaces also occur inside the cells of tables that use another delimiter. */
    private static final String DELIMITERS = "\t;,| ";

    private static final Pattern STATED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*(\\R|$)");
    private static final int SAMPLE = 50;

    private final char delimiter;
    private final List<String> names;
    private final @Nullable Row header;
    private final long firstLine;

    private Layout(char delimiter, List<String> names, @Nullable Row header, long firstLine) {
        this.delimiter = delimiter;
        this.names = names;
        this.header = header;
        this.firstLine = firstLine;
    }

    /**
     * The layout of a list of edges or of nodes, if the text starts as one.
     *
     * @param given the user's names for the columns, or none
     */
    public static Optional<Layout> detect(String head, List<String> given) throws IOException {
        Map<Character, List<Row>> samples = new LinkedHashMap<>();
        Matcher stated = STATED_DELIMITER.matcher(head);
        boolean isStated = stated.lookingAt();
        String delimiters = isStated ? stated.group(1) : DELIMITERS;
        for (int i = 0; i < delimiters.length(); i++) {
            List<Row> rows = Rows.sample(head, delimiters.charAt(i), SAMPLE);
            samples.put(
                    delimiters.charAt(i),
                    rows.stream().filter(row -> !isStated || row.line() > 1).toList());
        }
        Optional<Layout> own = first(samples, Layout::byEdgeHeader).or(() -> first(samples, Layout::byNodeHeader));
        if (given.isEmpty()) {
            return own;
        }
        if (own.isPresent() && own.get().listsEdges()) {
            return own.map(layout -> layout.renamed(given));
        }
        // The names of an edge list's columns are not meant for the node list beside it.
        if (own.isPresent()
                && (own.get().names.size() != given.size() || own.get().namesItsNodes(given))) {
            return own;
        }
        return first(samples, (delimiter, rows) -> byWidth(delimiter, rows, given))
                .or(() -> first(samples, (delimiter, rows) -> byAnyWidth(delimiter, rows, given)));
    }

    char delimiter() {
        return delimiter;
    }

    List<String> names() {
        return names;
    }

    Optional<Row> header() {
        return Optional.ofNullable(header);
    }

    /** The line from which rows are data. */
    long firstLine() {
        return firstLine;
    }

    /** The column of this name, in any letter case, or -1. */
    int column(String name) {
        return indexOf(names, name);
    }

    boolean listsEdges() {
        return column(SOURCE) >= 0 && column(TARGET) >= 0;
    }

    private boolean namesItsNodes(List<String> given) {
        return renamed(given).listsEdges() && column(ID) == 0 && (column("label") == 1 || column("name") == 1);
    }

    private Layout renamed(List<String> given) {
        return new Layout(delimiter, given, header, firstLine);
    }

    private static Optional<Layout> first(
            Map<Character, List<Row>> samples, BiFunction<Character, List<Row>, Optional<Layout>> reading) {
        return samples.entrySet().stream()
                .flatMap(sample -> reading.apply(sample.getKey(), sample.getValue()).stream())
                .findFirst();
    }

    private static Optional<Layout> byEdgeHeader(char delimiter, List<Row> rows) {
        // Prose has spaces between its words too, so such a header must come first.
        return rows.stream()
                .limit(delimiter == ' ' ? 1 : SAMPLE)
                .filter(row -> delimiter != ' ' || !row.isComment())
                .map(row -> headedBy(delimiter, row))
                .filter(Layout::listsEdges)
                .findFirst();
    }

    private static Optional<Layout> byNodeHeader(char delimiter, List<Row> rows) {
        return rows.stream()
                .dropWhile(row -> isPreamble(row) && !row.cell(0).equalsIgnoreCase(ID))
                .limit(delimiter == ' ' ? 0 : 1)
                .map(row -> headedBy(delimiter, row))
                .filter(layout -> layout.column(ID) >= 0 && layout.column(SOURCE) < 0 && layout.column(TARGET) < 0)
                .findFirst();
    }

    private static Layout headedBy(char delimiter, Row header) {
        List<String> names = new ArrayList<>(header.cells());
        names.set(0, names.get(0).replaceFirst("^#\\s*(?=.)", ""));
        return new Layout(delimiter, names, header, header.line() + 1);
    }

    private static Optional<Layout> byWidth(char delimiter, List<Row> rows, List<String> given) {
        long fitting = rows.stream()
                .filter(row -> row.cells().size() == given.size() || row.width() == given.size())
                .count();
        long body = rows.stream().dropWhile(Layout::isPreamble).count();
        return 2 * fitting > body ? byAnyWidth(delimiter, rows, given) : Optional.empty();
    }

    private static Optional<Layout> byAnyWidth(char delimiter, List<Row> rows, List<String> given) {
        List<Row> body = rows.stream()
                .dropWhile(row -> given.size() > 1 && isPreamble(row))
                .toList();
        if (body.isEmpty()) {
            return Optional.empty();
        }
        Row first = body.get(0);
        return Optional.of(
                isHeader(first, body.subList(1, body.size()), given)
                        ? new Layout(delimiter, given, first, first.line() + 1)
                        : new Layout(delimiter, given, null, first.line()));
    }

    private static boolean isPreamble(Row row) {
        return row.width() == 1 || row.isComment();
    }

    private static boolean isHeader(Row row, List<Row> below, List<String> given) {
        if (indexOf(row.cells(), SOURCE) >= 0 || indexOf(row.cells(), TARGET) >= 0) {
            return true;
        }
        boolean repeatsTheNames =
                IntStream.range(0, given.size()).allMatch(i -> row.cell(i).equalsIgnoreCase(given.get(i)));
        return repeatsTheNames
                || IntStream.range(0, row.width()).anyMatch(column -> {
                    List<String> cells = below.stream()
                            .map(other -> other.cell(column))
                            .filter(cell -> !cell.isEmpty())
                            .toList();
                    String top = row.cell(column);
                    return !top.isEmpty()
                            && !DecimalMark.isNumber(top)
                            && !cells.isEmpty()
                            && cells.stream().allMatch(DecimalMark::isNumber);
                });
    }

    private static int indexOf(List<String> names, String name) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
