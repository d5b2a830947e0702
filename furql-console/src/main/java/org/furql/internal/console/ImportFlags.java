package org.furql.internal.console;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.furql.ImportOptions;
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
            names = "--columns",
            paramLabel = "A,B,...",
            description = "Name or rename an edge list's columns; source and target are the ends.")
    private @Nullable String columns;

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

    public Optional<String> base() {
        return Optional.ofNullable(base);
    }

    /** Whether an option is given that only says how to read files. */
    public boolean readsFiles() {
        return undirected
                || Stream.of(columns, edgeLabel, syntax, encoding, decimalMark, dateOrder, arrayDelimiter)
                        .anyMatch(Objects::nonNull);
    }

    public ImportOptions options() {
        ImportOptions options = new ImportOptions();
        flags().forEach(flag -> flag.applyTo(options));
        return options;
    }

    /** The same for a caller that reads the files itself. */
    public LoadSettings settings() {
        LoadOptions options = new LoadOptions();
        flags().forEach(flag -> flag.applyTo(options));
        return options.settings();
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
        return List.of(
                new Flag<>("--undirected", undirected, ImportOptions::undirected, LoadOptions::undirected),
                new Flag<DegreeFlags>(
                        "--degree-property",
                        degrees,
                        (options, flags) -> flags.applyTo(options),
                        (options, flags) -> flags.applyTo(options)),
                new Flag<String[]>(
                        "--columns",
                        columns == null ? null : columns.split(",", -1),
                        ImportOptions::columns,
                        LoadOptions::columns),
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
