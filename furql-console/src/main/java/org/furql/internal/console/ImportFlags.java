package org.furql.internal.console;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.furql.ImportOptions;
import org.furql.SurfQuery;
import org.furql.internal.load.LoadOptions;
import org.furql.internal.load.LoadSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The import options. */
public final class ImportFlags implements Serializable {
    private static final long serialVersionUID = 1L;

    @Mixin
    private DegreeFlags degrees = new DegreeFlags();

    @Option(
            names = "--table",
            paramLabel = "[FILE=]PATTERN",
            description = "What a table's rows are: '(user:User)-[:rated]->(film:Film)' or '(film:Film)'. Repeatable.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "[FILE=]A,B,...",
            description = "Name or rename an edge list's columns; source and target are the ends.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--column-type",
            paramLabel = "NAME=TYPE",
            description = "A column's type, such as string[], date or epoch. Repeatable.")
    private List<String> columnTypes = new ArrayList<>();

    @Option(
            names = "--reifier",
            paramLabel = "S,P,O",
            description = "The properties by which a node of RDF gives its statement; =IRI for P is a fixed predicate.")
    private List<String> reifiers = new ArrayList<>();

    @Option(
            names = "--prefix",
            paramLabel = "NAME=IRI",
            description = "Declare a prefix, for queries and for the ids of SSSOM and KGX. Repeatable.")
    private Map<String, String> prefixes = new LinkedHashMap<>();

    @Option(
            names = "--legacy",
            paramLabel = "RULE",
            description = "Bring back a reading of earlier releases, as a warning names it. Repeatable.")
    private List<String> legacy = new ArrayList<>();

    @Option(
            names = "--edge-label",
            paramLabel = "L",
            description = "The label of edges that have none. Default: the file's name.")
    private @Nullable String edgeLabel;

    @Option(names = "--undirected", description = "Store each edge of a property graph in both directions.")
    private boolean undirected;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "The namespace of a property graph (urn:furql:graph/), and the base of relative IRIs.")
    private @Nullable String base;

    @Option(
            names = "--syntax",
            paramLabel = "S",
            description = "The files' syntax, such as ttl or csv, where it cannot be told.")
    private @Nullable String syntax;

    @Option(names = "--encoding", paramLabel = "E", description = "The files' encoding, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = "--decimal-mark",
            paramLabel = "comma|point",
            description = "What starts a fraction, where 1,234 leaves it open.")
    private @Nullable String decimalMark;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "What comes first, where 01/02/2024 leaves it open.")
    private @Nullable String dateOrder;

    @Option(
            names = "--array-delimiter",
            paramLabel = "C",
            description = "What separates a list's elements in a cell. Default: a semicolon.")
    private @Nullable Character arrayDelimiter;

    public DegreeFlags degrees() {
        return degrees;
    }

    /** Passes on what also holds for the text of a query. */
    public void applyNamesTo(SurfQuery query) {
        Optional.ofNullable(base).ifPresent(query::base);
        apply(
                "--prefix",
                prefixes,
                all -> all.forEach(
                        (name, iri) -> query.prefix(name.replaceFirst(":$", ""), iri.replaceFirst("^<(.*)>$", "$1"))));
    }

    /** Whether an option is given that only says how to read files. */
    public boolean readsFiles() {
        return undirected
                || Stream.of(tables, columns, columnTypes, reifiers, legacy).anyMatch(values -> !values.isEmpty())
                || Stream.of(edgeLabel, syntax, encoding, decimalMark, dateOrder, arrayDelimiter)
                        .anyMatch(Objects::nonNull);
    }

    public ImportOptions options() {
        ImportOptions options = new ImportOptions();
        flags().forEach(flag -> flag.applyTo(options));
        return options;
    }

    /** The same for a caller that reads the files itself. */
    public LoadSettings settings() {
        return loadOptions().settings();
    }

    LoadOptions loadOptions() {
        LoadOptions options = new LoadOptions();
        flags().forEach(flag -> flag.applyTo(options));
        return options;
    }

    /** An option's value, if it is given, and how each of the two kinds of options takes it. */
    private record Flag<T>(
            String name, @Nullable T value, BiConsumer<ImportOptions, T> ofApi, BiConsumer<LoadOptions, T> ofLoad) {
        void applyTo(ImportOptions options) {
            apply(name, value, given -> ofApi.accept(options, given));
        }

        void applyTo(LoadOptions options) {
            apply(name, value, given -> ofLoad.accept(options, given));
        }
    }

    private List<Flag<?>> flags() {
        List<Flag<?>> flags = new ArrayList<>(singleFlags());
        tables.forEach(text -> flags.add(table(text)));
        if (columns.stream()
                        .map(text -> FileOption.ofColumns(text).file())
                        .distinct()
                        .count()
                < columns.size()) {
            throw new WrongCall("--columns is given twice; to give it for each file, write FILE=A,B");
        }
        columns.forEach(text -> flags.add(columns(text)));
        columnTypes.forEach(text -> flags.add(new Flag<String>(
                "--column-type",
                text,
                (options, both) -> options.columnType(typed(both), StringUtils.substringAfterLast(both, '=')),
                (options, both) -> options.columnType(typed(both), StringUtils.substringAfterLast(both, '=')))));
        reifiers.forEach(text -> flags.add(new Flag<List<String>>(
                "--reifier",
                threeNames(text),
                (options, names) -> options.reifier(names.get(0), names.get(1), names.get(2)),
                (options, names) -> options.reifier(names.get(0), names.get(1), names.get(2)))));
        prefixes.forEach((name, iri) -> flags.add(new Flag<String>(
                "--prefix",
                iri,
                (options, given) -> options.prefix(name, given),
                (options, given) -> options.prefix(name, given))));
        legacy.forEach(
                rule -> flags.add(new Flag<String>("--legacy", rule, ImportOptions::legacy, LoadOptions::legacy)));
        return flags;
    }

    private static Flag<String> table(String text) {
        FileOption given = FileOption.ofPattern(text);
        return given.file().isEmpty()
                ? new Flag<>("--table", given.value(), ImportOptions::table, LoadOptions::table)
                : new Flag<>(
                        "--table",
                        given.value(),
                        (options, pattern) -> options.table(given.file(), pattern),
                        (options, pattern) -> options.table(given.file(), pattern));
    }

    private static Flag<String[]> columns(String text) {
        FileOption given = FileOption.ofColumns(text);
        String[] names = given.value().split(",", -1);
        return given.file().isEmpty()
                ? new Flag<>("--columns", names, ImportOptions::columns, LoadOptions::columns)
                : new Flag<>(
                        "--columns",
                        names,
                        (options, all) -> options.columnsOf(given.file(), all),
                        (options, all) -> options.columnsOf(given.file(), all));
    }

    /** The name in NAME=TYPE, which may stand in backticks. */
    private static String typed(String both) {
        if (!both.contains("=")) {
            throw new IllegalArgumentException("write NAME=TYPE, as in genres=string[], and not '" + both + "'");
        }
        return StringUtils.unwrap(StringUtils.substringBeforeLast(both, "=").strip(), '`');
    }

    /** A comma inside angle brackets is part of an IRI. */
    private static List<String> threeNames(String text) {
        List<String> names = List.of(text.split(",(?![^<>]*>)", -1));
        if (names.size() != 3) {
            throw new WrongCall("--reifier takes three names, as in :from,:relation,:to, and not '" + text + "'");
        }
        return names;
    }

    private List<Flag<?>> singleFlags() {
        return List.of(
                new Flag<>("--undirected", undirected, ImportOptions::undirected, LoadOptions::undirected),
                new Flag<DegreeFlags>(
                        "--degree-property",
                        degrees,
                        (options, flags) -> flags.applyTo(options),
                        (options, flags) -> flags.applyTo(options)),
                new Flag<String>("--edge-label", edgeLabel, ImportOptions::edgeLabel, LoadOptions::edgeLabel),
                new Flag<String>("--base", base, ImportOptions::base, LoadOptions::base),
                new Flag<String>("--syntax", syntax, ImportOptions::syntax, LoadOptions::syntax),
                new Flag<String>(
                        "--encoding",
                        encoding,
                        (options, name) -> options.encoding(charset(name)),
                        (options, name) -> options.encoding(charset(name))),
                new Flag<String>(
                        "--decimal-mark",
                        decimalMark,
                        (options, name) -> options.decimalMark(mark(name)),
                        (options, name) -> options.decimalMark(mark(name))),
                new Flag<String>("--date-order", dateOrder, ImportOptions::dateOrder, LoadOptions::dateOrder),
                new Flag<Character>(
                        "--array-delimiter",
                        arrayDelimiter,
                        ImportOptions::arrayDelimiter,
                        LoadOptions::arrayDelimiter));
    }

    /** Passes on an option that is given. A value that the API refuses makes the call a wrong one. */
    public static <T> void apply(String option, @Nullable T value, Consumer<T> setter) {
        try {
            Optional.ofNullable(value).ifPresent(setter);
        } catch (IllegalArgumentException e) {
            throw new WrongCall(option + ": " + e.getMessage());
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + name + "' is no encoding, such as UTF-8 or windows-1250", e);
        }
    }

    private static char mark(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> ',';
            case "point", "." -> '.';
            default -> throw new IllegalArgumentException("'" + name + "' is neither comma nor point");
        };
    }
}
