package org.furql.internal.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.store.DataError;
import org.furql.internal.table.Field.Role;
import org.furql.internal.table.TablePattern.Part;

/** Chooses each table's layout, from the options and from its own header, and notes which options found a table. */
final class LayoutChoice {
    private final TableOptions options;
    private final HeaderFiles headerFiles;
    private final Consumer<String> warnings;
    private final Set<TablePattern> usedPatterns = new HashSet<>();
    private final Set<String> usedTypes = new HashSet<>();
    private final Set<String> headings = new LinkedHashSet<>();

    LayoutChoice(TableOptions options, HeaderFiles headerFiles, Consumer<String> warnings) {
        this.options = options;
        this.headerFiles = headerFiles;
        this.warnings = warnings;
    }

    /** One layout for each pattern that the table is read under, or else one, or none where nothing names its ends. */
    List<Layout> of(TableSource source, FirstRows sample, boolean besideOthers) {
        Input input = source.input();
        List<TablePattern> own = options.ownPatterns(input);
        List<TablePattern> patterns = own.isEmpty() ? options.patternsForAll() : own;
        Optional<Layout> found = find(source, sample, patterns, besideOthers);
        List<String> names = found.or(() -> new HeaderSearch(sample).likeliest())
                .map(layout -> layout.header().names())
                .orElse(List.of());
        headings.addAll(names);
        List<TablePattern> fitting = patterns.stream()
                .filter(pattern -> found.isPresent() && Header.fit(names, pattern))
                .toList();
        if (!fitting.containsAll(own)) {
            throw input.error(lacking(own, names));
        } else if (found.isEmpty()) {
            return List.of();
        }
        usedPatterns.addAll(fitting);
        if (fitting.isEmpty() && !found.get().header().listsGraph()) {
            return List.of();
        } else if (fitting.isEmpty()
                && found.get().header().listsEdges()
                && patterns.stream().anyMatch(TablePattern::listsEdges)) {
            warnings.accept(input.name() + ": read by its own header, which lacks a column of --table's");
        }
        // A pattern of nodes that is for all tables is not meant for the edges beside them.
        List<TablePattern> chosen = own.isEmpty() && fitting.stream().anyMatch(TablePattern::listsEdges)
                ? fitting.stream().filter(TablePattern::listsEdges).toList()
                : fitting;
        return (chosen.isEmpty()
                        ? Stream.of(found.get().header())
                        : chosen.stream().map(pattern -> Header.of(names, pattern)))
                .map(header -> found.get().under(typed(inForm(header, source))))
                .toList();
    }

    private Optional<Layout> find(
            TableSource source, FirstRows sample, List<TablePattern> patterns, boolean besideOthers) {
        Input input = source.input();
        HeaderSearch search = new HeaderSearch(sample);
        List<String> columns = options.columnsFor(input);
        Optional<TablePattern> ofColumns = patterns.stream()
                .filter(pattern -> Header.fit(columns, pattern))
                .findFirst();
        Optional<Layout> layout = ofColumns.isPresent() || options.hasOwnColumns(input)
                ? Optional.empty()
                : patterns.stream()
                        .flatMap(pattern -> search.byPattern(pattern).stream())
                        .findFirst();
        if (layout.isEmpty() && columns.isEmpty()) {
            layout = search.own().or(() -> headerFiles.layoutFor(input, sample));
            layout.ifPresent(
                    found -> new HeaderReview(input, sample, found, warnings).ofOwnHeader(!source.storesTypes()));
        }
        boolean named = layout.isEmpty() && !columns.isEmpty();
        if (named) {
            layout = search.named(
                    ofColumns.map(pattern -> Header.of(columns, pattern)).orElseGet(() -> Header.of(columns)),
                    options.hasOwnColumns(input),
                    !options.legacy().contains(LegacyRule.HEADER_PAIRS));
            source.edgeForm().correction().ifPresent(warnings);
        }
        layout.map(found -> new HeaderReview(input, sample, found, warnings)).ifPresent(review -> {
            review.requireWhole();
            if (named) {
                review.ofGivenNames(columns, besideOthers);
            }
        });
        return layout;
    }

    /** With what the format says of all edges. */
    private Header inForm(Header header, TableSource source) {
        StoredTable.EdgeForm form = source.edgeForm();
        if (!header.listsEdges() || (!form.undirected() && form.sides().isEmpty())) {
            return header;
        }
        TablePattern pattern = header.pattern()
                .orElseGet(
                        () -> new TablePattern(end(header, Role.SOURCE), Part.EMPTY, end(header, Role.TARGET), false));
        if (header.pattern().isEmpty() && !form.sides().isEmpty()) {
            warnings.accept(source.input().name() + ": its two sides are different nodes, so they get the labels "
                    + String.join(" and ", form.sides()) + "; to make them one kind, add "
                    + pattern.advice(source.input()));
            pattern = new TablePattern(
                    new Part(pattern.source().column(), form.sides().get(0)),
                    Part.EMPTY,
                    new Part(pattern.target().column(), form.sides().get(1)),
                    false);
        }
        return Header.of(
                header.names(),
                new TablePattern(
                        pattern.source(), pattern.edge(), pattern.target(), pattern.undirected() || form.undirected()));
    }

    private static Part end(Header header, Role role) {
        return new Part(header.names().get(header.columns(role).get(0)), "");
    }

    private Header typed(Header header) {
        options.columnTypes().keySet().stream()
                .filter(name -> header.find(name) >= 0)
                .forEach(usedTypes::add);
        return header.typed(options.columnTypes());
    }

    /** @throws DataError if a pattern has found no table */
    void requirePatternsUsed() {
        List<TablePattern> unused = options.patternsForAll().stream()
                .filter(pattern -> !usedPatterns.contains(pattern))
                .toList();
        if (!unused.isEmpty()) {
            throw new DataError(lacking(unused, List.copyOf(headings)));
        }
    }

    /** @throws DataError if a type has found no column */
    void requireTypesUsed() {
        for (String name : options.columnTypes().keySet()) {
            if (!usedTypes.contains(name)) {
                throw new DataError("--column-type " + name + ": no table has this column\n"
                        + listing(name, List.copyOf(headings)));
            }
        }
    }

    private static String lacking(List<TablePattern> patterns, List<String> names) {
        TablePattern pattern = patterns.stream()
                .filter(each -> !Header.fit(names, each))
                .findFirst()
                .orElse(patterns.get(0));
        return pattern.columns().stream()
                .filter(column -> names.stream().noneMatch(column::equalsIgnoreCase))
                .findFirst()
                .map(column ->
                        "no header has the column '" + column + "' of " + pattern + "\n" + listing(column, names))
                .orElse("no one header has all the columns of " + pattern);
    }

    private static String listing(String wanted, List<String> names) {
        return names.isEmpty()
                ? "No columns were found."
                : Spelling.didYouMean(wanted, names) + "The columns are: "
                        + StringUtils.abbreviate(String.join(", ", names), 400);
    }
}
