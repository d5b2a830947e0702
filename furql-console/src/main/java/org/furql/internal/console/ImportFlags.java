package org.furql.internal.console;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
        ImportOptions options = new ImportOptions().undirected(undirected);
        apply("--degree-property", degrees, flags -> flags.applyTo(options));
        apply("--columns", columns, names -> options.columns(names.split(",", -1)));
        apply("--edge-label", edgeLabel, options::edgeLabel);
        apply("--base", base, options::base);
        apply("--syntax", syntax, options::syntax);
        apply("--encoding", encoding, name -> options.encoding(charset(name)));
        apply("--decimal-mark", decimalMark, name -> options.decimalMark(mark(name)));
        apply("--date-order", dateOrder, options::dateOrder);
        apply("--array-delimiter", arrayDelimiter, options::arrayDelimiter);
        return options;
    }

    /** The same for a caller that reads the files itself. */
    public LoadSettings settings() {
        LoadOptions options = new LoadOptions().undirected(undirected);
        apply("--degree-property", degrees, flags -> flags.applyTo(options));
        apply("--columns", columns, names -> options.columns(names.split(",", -1)));
        apply("--edge-label", edgeLabel, options::edgeLabel);
        apply("--base", base, options::base);
        apply("--syntax", syntax, options::syntax);
        apply("--encoding", encoding, name -> options.encoding(charset(name)));
        apply("--decimal-mark", decimalMark, name -> options.decimalMark(mark(name)));
        apply("--date-order", dateOrder, options::dateOrder);
        apply("--array-delimiter", arrayDelimiter, options::arrayDelimiter);
        return options.settings();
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
