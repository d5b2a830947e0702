package org.furql.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;

/** Says where a table's header may have been taken otherwise than its user meant. */
record HeaderReview(Input input, FirstRows sample, Layout layout, Consumer<String> warnings) {
    static final String HEADER_LIMIT =
            String.format(Locale.ROOT, "A header must end within the first %,d bytes.", FirstRows.LONGEST);

    private static final Pattern NODE_FILE = Pattern.compile("(?i).*(node|vertex|vertices|entit).*");
    private static final Pattern EDGE_FILE = Pattern.compile("(?i).*(edge|link|rel|arc).*");

    /** @throws DataError if the header goes on past the sample */
    void requireWhole() {
        layout.headerRow().filter(sample::cuts).ifPresent(row -> {
            throw input.error(row.line(), 1, "this header is too long\n" + HEADER_LIMIT);
        });
    }

    /** For a table whose own headings gave its columns their roles. */
    void ofOwnHeader(boolean text) {
        Header header = layout.header();
        if (header.dialect() != Header.Dialect.PLAIN || header.column("id") < 0) {
            return;
        }
        String asNodes = TablePattern.ofNodes(new TablePattern.Part("id", "")).advice(input);
        if (!header.listsEdges()) {
            Header.usualEnds(header.names())
                    .ifPresent(ends -> warn(": read as nodes, since it has the column id; if its rows are edges, add "
                            + ends.advice(input)));
        } else if (header.isPaired() && text) {
            warn(": read as edges, since it has subject, predicate and object; for the nodes of earlier releases, add "
                    + asNodes);
        } else if (!header.isPaired() && suggestsNodes(header)) {
            warn(": read as edges, since it has source and target; if its rows are nodes, add " + asNodes);
        }
    }

    private boolean suggestsNodes(Header header) {
        String name = input.sheet().orElse(input.stem());
        return !EDGE_FILE.matcher(name).matches()
                && (NODE_FILE.matcher(name).matches()
                        || Stream.of("name", "title", "labels").anyMatch(key -> header.column(key) >= 0));
    }

    /** For a table under the names that {@code --columns} gives. */
    void ofGivenNames(List<String> given, boolean besideOtherTables) {
        List<Row> data = sample.data(layout);
        if (layout.headerRow().isEmpty()) {
            boolean doubtful = sample.impliedNames().isEmpty()
                    && !data.isEmpty()
                    && !HeaderSearch.hasNumber(data.get(0))
                    && TableAdvice.standsApart(data.get(0), data.subList(1, data.size()));
            if (doubtful) {
                warn(":" + data.get(0).line() + ": this row is taken for data; if it is a header, start it with '# '");
            }
            return;
        }
        Row row = layout.headerRow().get();
        compareWidths(row, given, besideOtherTables);
        Header own = Header.of(row.cells());
        if (sample.isHeaded()) {
            return;
        } else if (own.isPaired() && !HeaderSearch.isHeader(row, data, given)) {
            warn(":" + row.line() + ": this row is taken for a header, since it names an edge's ends"
                    + LegacyRule.HEADER_PAIRS.advice());
        } else if (!own.listsGraph()
                && row.cells().stream().allMatch(cell -> layout.header().column(cell) < 0)) {
            warn(":" + row.line() + ": this row is taken for a header, since it has text above numbers");
        }
    }

    /** A header that has not as many columns as the user has named is a sign of the wrong file, or the wrong names. */
    private void compareWidths(Row headerRow, List<String> names, boolean besideOtherTables) {
        int given = names.size();
        int width = headerRow.width();
        boolean keptItsNames = !layout.header().names().equals(names);
        boolean besideOthers = keptItsNames && besideOtherTables;
        // The last columns of a header may have no name.
        boolean fits = width == given || (!keptItsNames && headerRow.cells().size() == given && sample.fills(layout));
        if (fits
                || (besideOthers
                        && !layout.header().listsEdges()
                        && Header.of(names).listsEdges())) {
            return;
        }
        String problem = "this header has " + width + " columns, and --columns names " + given;
        Header own = Header.of(headerRow.cells());
        if (width < given && !besideOthers && !own.has(Field.Role.SOURCE) && !own.has(Field.Role.TARGET)) {
            throw input.error(
                    headerRow.line(),
                    1,
                    problem + "\nCheck that this is the file that you meant, and give each of its columns one name."
                            + " If this row is a title, start it with '# '.");
        }
        warn((sample.isHeaded() ? "" : ":" + headerRow.line()) + ": " + problem
                + (keptItsNames ? ", so the header's own names are used" : "; the names are taken from the left"));
    }

    private void warn(String afterName) {
        warnings.accept(input.name() + afterName);
    }
}
