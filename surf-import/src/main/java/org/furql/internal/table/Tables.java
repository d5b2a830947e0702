package org.furql.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.input.Passes;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.store.DataError;
import org.furql.internal.store.column.Room;

/** The tables of one load. They are opened together, since one file may hold the header or the ids of others. */
public final class Tables {
    private final TableOptions options;
    private final Consumer<String> warnings;
    private final Map<Input, TableSource> sources = new LinkedHashMap<>();
    private final Map<Input, List<Layout>> layouts = new LinkedHashMap<>();
    private final HeaderFiles headerFiles;
    private final Vocabularies vocabularies;

    /** The prefixes are those that a table brings, each with its namespace. */
    public Tables(TableOptions options, Consumer<String> warnings, BiConsumer<String, String> prefixes) {
        this.options = options;
        this.warnings = warnings;
        this.headerFiles = new HeaderFiles(warnings);
        this.vocabularies = new Vocabularies(options.prefixes(), warnings, prefixes);
    }

    /** Whether the text starts as a list of edges or of nodes. */
    public static boolean hasHeader(Input input) throws IOException {
        return new HeaderSearch(FirstRows.of(input)).own().isPresent();
    }

    /**
     * Whether most of its first rows have the same several cells. Where spaces separate those, one must be a number.
     */
    public static boolean isRegular(Input input) throws IOException {
        FirstRows sample = FirstRows.of(input);
        return new HeaderSearch(sample)
                .likeliest()
                .filter(layout -> !sample.data(layout).isEmpty())
                .filter(layout -> layout.delimiter() != ' '
                        || sample.data(layout).stream().allMatch(HeaderSearch::hasNumber))
                .isPresent();
    }

    /** Whether it starts with a header that no other kind of text has by chance. */
    public static boolean hasMarkedHeader(Input input) throws IOException {
        return new HeaderSearch(FirstRows.of(input))
                .own()
                .filter(layout -> layout.header().dialect() == Header.Dialect.SSSOM
                        || (layout.header().dialect() != Header.Dialect.PLAIN && layout.firstLine() == 2))
                .isPresent();
    }

    /** Adds CSV or one of its kin. */
    public void add(Input input) throws IOException {
        addSource(new TableSource.Text(input));
    }

    public void add(StoredTable table) throws IOException {
        addSource(table);
    }

    /** Adds the metadata of SSSOM that stands in a file of its own. */
    public void addMetadata(Input input) throws IOException {
        vocabularies.addMetadata(input);
    }

    private void addSource(TableSource source) throws IOException {
        sources.put(source.input(), source);
        FirstRows sample = source.sample();
        new HeaderSearch(sample).own().ifPresent(layout -> {
            if (!source.storesTypes() && sample.data(layout).isEmpty()) {
                headerFiles.add(source.input(), layout);
            }
            vocabularies.look(layout.header(), sample.data(layout));
        });
    }

    /**
     * Finds what the columns of each table are for, once all are added, and returns the tables that are to be read. A
     * sheet, or a typed table in a folder, is skipped where nothing names its ends.
     *
     * @param besideGraphs whether the load has other files that are graphs
     * @throws DataError with advice for all the tables that cannot be read, or if an option finds nothing
     */
    public List<Input> plan(Passes passes, boolean besideGraphs) {
        requireFiles("--columns", options.columns().keySet());
        requireFiles("--table", options.patterns().keySet());
        LayoutChoice choice = new LayoutChoice(options, headerFiles, warnings);
        Map<Input, FirstRows> unknown = new LinkedHashMap<>();
        passes.over("Reading headers", List.copyOf(sources.values()), TableSource::input, source -> {
            FirstRows sample = source.sample();
            List<Layout> found = choice.of(source, sample, sources.size() > 1);
            if (found.isEmpty()) {
                unknown.put(source.input(), sample);
            } else {
                layouts.put(source.input(), found);
            }
            return found;
        });
        choice.requirePatternsUsed();
        skipOrRefuse(unknown, besideGraphs || !layouts.isEmpty());
        choice.requireTypesUsed();
        return List.copyOf(layouts.keySet());
    }

    private void requireFiles(String option, Set<String> names) {
        for (String name : names) {
            if (!name.equals(TableOptions.ALL) && sources.keySet().stream().noneMatch(file -> file.isCalled(name))) {
                List<String> known =
                        sources.keySet().stream().map(Input::shortName).toList();
                throw new DataError(option + " names " + name + ", which is no table of this load\n"
                        + Spelling.didYouMean(name, known)
                        + (known.isEmpty()
                                ? "It has none."
                                : "The tables are: " + StringUtils.abbreviate(String.join(", ", known), 400)));
            }
        }
    }

    private boolean isOptional(Input input) {
        return requireNonNull(sources.get(input)).storesTypes() && !input.isNamed() && !options.names(input);
    }

    private void skipOrRefuse(Map<Input, FirstRows> unknown, boolean loadsOthers) {
        List<Input> refused = unknown.keySet().stream()
                .filter(input -> !loadsOthers || !isOptional(input))
                .toList();
        Function<Input, String> advice =
                input -> TableAdvice.of(input, requireNonNull(unknown.get(input)), sources.size() == 1);
        Predicate<Input> isEmpty = input -> requireNonNull(unknown.get(input)).isEmpty();
        List<Input> advised = refused.stream().filter(isEmpty.negate()).toList();
        if (!advised.isEmpty()) {
            throw advised.get(0)
                    .error(
                            advised.get(0).showsText() ? 1 : 0,
                            1,
                            "no header names the columns source and target, here or in a header file\n"
                                    + "Say what the rows are, as in "
                                    + advised.stream().map(advice).collect(Collectors.joining(" "))
                                    + (requireNonNull(unknown.get(advised.get(0)))
                                                    .isShort()
                                            ? "\n" + HeaderReview.HEADER_LIMIT
                                            : ""));
        } else if (!refused.isEmpty()) {
            throw refused.get(0).error("the file is empty");
        }
        unknown.keySet().stream()
                .filter(isEmpty.negate())
                .forEach(input ->
                        warnings.accept(input.name() + ": skipped, since no header names an edge's ends or a node's id"
                                + (new HeaderSearch(requireNonNull(unknown.get(input)))
                                                .likeliest()
                                                .isPresent()
                                        ? "; to read it, add " + advice.apply(input)
                                        : "")));
    }

    /** Reads some of the {@link #plan planned} tables, to check their rows and to type their columns. */
    public List<PropertyGraphReader> open(List<Input> files, Passes passes, Room room) {
        CompositeIds ids = new CompositeIds();
        List<OpenTable> tables = passes.over("Checking tables", files, file -> open(file, ids, room)).stream()
                .flatMap(List::stream)
                .toList();
        if (!options.legacy().contains(LegacyRule.JOINED_IDS)) {
            ids.findCollisions(tables, passes, warnings);
        }
        warnOfSharedLabels(tables);
        return List.copyOf(tables);
    }

    private List<OpenTable> open(Input input, CompositeIds ids, Room room) throws IOException {
        TableSource source = requireNonNull(sources.get(input));
        List<OpenTable> opened = new ArrayList<>();
        for (Layout planned : requireNonNull(layouts.get(input))) {
            Layout layout = planned.under(vocabularies.withCategories(planned.header()));
            TableReader surveyor = new TableReader(input, layout, options, source.storesTypes());
            Optional<Cells> cells = source.cells(layout, surveyor, room);
            TableReader reader = new TableReader(input, layout, options, source.storesTypes())
                    .settled(cells.isPresent() ? surveyor.survey(cells.get()) : surveyor.survey(), warnings);
            OpenTable table = new OpenTable(reader, cells, vocabularies.of(source, layout.header()), ids);
            StatementReview.of(table, options, warnings);
            opened.add(table);
        }
        return opened;
    }

    /** A sheet's name often says what its edges are, and would be lost without a word. */
    private void warnOfSharedLabels(List<OpenTable> tables) {
        Map<String, List<OpenTable>> byWorkbook = tables.stream()
                .filter(table -> table.input().sheet().isPresent()
                        && table.reader().roles().leavesLabelsOpen())
                .collect(Collectors.groupingBy(
                        table -> table.input().fileName(), LinkedHashMap::new, Collectors.toList()));
        byWorkbook.forEach((name, sheets) -> {
            if (sheets.size() > 1) {
                warnings.accept(name + ": the edges of several sheets get one label; to give each sheet's its own, add "
                        + sheets.stream()
                                .map(sheet -> sheet.reader()
                                        .roles()
                                        .patternWith(sheet.input().sheet().orElseThrow())
                                        .advice(sheet.input()))
                                .collect(Collectors.joining(" ")));
            }
        });
    }

    /** How a planned table is laid out, if readers can each take a run of its lines and need know nothing else. */
    public Optional<TableShape> shape(Input input) {
        List<Layout> planned = requireNonNull(layouts.get(input));
        Header header = planned.get(0).header();
        boolean simple = planned.size() == 1
                && !requireNonNull(sources.get(input)).storesTypes()
                && !vocabularies.concern(header)
                && Roles.negation(planned.get(0)) < 0
                && layouts.values().stream()
                        .noneMatch(other -> CompositeIds.areIn(other.get(0).header()));
        return simple ? Optional.of(new TableShape(planned.get(0))) : Optional.empty();
    }

    /** Checks that the columns of a file which was surveyed in parts can be typed, and gives the warnings. */
    public void review(Input input, TableShape shape, RowSurvey survey) {
        shape.reader(input, options).settled(survey, warnings);
    }
}
