package org.furql.internal.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furql.internal.input.Input;

/** The first rows of a table, split by each delimiter that it may have. */
final class FirstRows {
    static final int ROWS = 50;

    /** The bytes within which a header must end. */
    static final int LONGEST = 1 << 20;

    /** In order of trust: commas and spaces also occur inside the cells of tables that use another delimiter. */
    private static final String DELIMITERS = "\t;,| ";

    private static final Pattern STATED_DELIMITER = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*(\\R|$)");

    /** A line of NetworkX's {@code write_edgelist}. */
    private static final Pattern EDGE_AND_DICT = Pattern.compile("[^\\s,;|]++ \\S++ \\{(?:[\"'}].*+)?");

    private final Map<Character, List<Row>> splits = new LinkedHashMap<>();

    /** The number of the line in which the sample ends and the file does not, if there is one. */
    private final long cutLine;

    private final boolean headed;
    private final List<String> impliedNames;

    private FirstRows(List<Row> rows, boolean headed, List<String> impliedNames) {
        this.splits.put(StoredTable.NO_DELIMITER, rows);
        this.cutLine = Long.MAX_VALUE;
        this.headed = headed;
        this.impliedNames = impliedNames;
    }

    private FirstRows(String start, boolean cut) throws IOException {
        String head = Sssom.withoutMetadata(start);
        cutLine = cut ? (head + " ").lines().count() : Long.MAX_VALUE;
        headed = false;
        Matcher stated = STATED_DELIMITER.matcher(head);
        boolean isStated = stated.lookingAt();
        boolean dicts = listsDicts(head);
        impliedNames = dicts ? List.of("source", "target", "data") : List.of();
        String delimiters = isStated ? stated.group(1) : dicts ? " " : DELIMITERS;
        for (int i = 0; i < delimiters.length(); i++) {
            List<Row> rows = Rows.sample(head, delimiters.charAt(i), ROWS);
            splits.put(
                    delimiters.charAt(i),
                    rows.stream().filter(row -> !isStated || row.line() > 1).toList());
        }
    }

    /** Reads beyond the file's head only where that has too few rows. */
    static FirstRows of(Input input) throws IOException {
        boolean cut = input.isLongerThan(Input.HEAD);
        String head = input.head();
        FirstRows sample = new FirstRows(head, cut);
        return cut
                        && (Sssom.isAllMetadata(head)
                                || !sample.splits.values().stream().allMatch(sample::areWhole))
                ? new FirstRows(input.head(LONGEST), input.isLongerThan(LONGEST))
                : sample;
    }

    /** Of rows that need no splitting. See {@link #isHeaded} and {@link #impliedNames}. */
    static FirstRows of(List<Row> rows, boolean headed, List<String> impliedNames) {
        return new FirstRows(rows, headed, impliedNames);
    }

    private static boolean listsDicts(String head) {
        return head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("```"))
                .findFirst()
                .filter(EDGE_AND_DICT.asMatchPredicate())
                .isPresent();
    }

    private boolean areWhole(List<Row> rows) {
        return rows.size() == ROWS && !cuts(rows.get(ROWS - 1));
    }

    /** The rows under each delimiter, in order of trust. */
    Map<Character, List<Row>> splits() {
        return splits;
    }

    /** Whether the first row is known to be the header. */
    boolean isHeaded() {
        return headed;
    }

    /** The names that the format gives the columns of a table without a header, or none. */
    List<String> impliedNames() {
        return impliedNames;
    }

    boolean isEmpty() {
        return splits.values().stream().allMatch(List::isEmpty);
    }

    /** Whether the sample ends before the row does. */
    boolean cuts(Row row) {
        return row.line() + row.lineBreaks() >= cutLine;
    }

    /** Whether it ends among the rows that may hold a header. */
    boolean isShort() {
        return cutLine <= ROWS;
    }

    /** The rows below the layout's header. */
    List<Row> data(Layout layout) {
        return rows(layout).filter(row -> row.line() >= layout.firstLine()).toList();
    }

    /** Whether one of the data rows has a value in each column. */
    boolean fills(Layout layout) {
        return data(layout).stream()
                .anyMatch(row -> row.width() >= layout.header().names().size());
    }

    /** Whether the rows have as many cells as the layout has columns. */
    boolean fits(Layout layout) {
        return rows(layout).findAny().isPresent() && rows(layout).allMatch(row -> fits(row, layout.header()));
    }

    private Stream<Row> rows(Layout layout) {
        return splits.getOrDefault(layout.delimiter(), List.of()).stream();
    }

    static boolean fits(Row row, Header header) {
        return row.cells().size() == header.names().size()
                || row.width() == header.names().size();
    }
}
