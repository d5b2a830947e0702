package org.furql.internal.load;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.statement.StatementForm;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.Progress;
import org.furql.internal.table.DateOrder;
import org.furql.internal.table.DecimalMark;
import org.furql.internal.table.Header;
import org.furql.internal.table.TableOptions;
import org.furql.internal.table.TablePattern;

/**
 * Collects and checks the options of a load, which {@code org.furql.ImportOptions} documents. A value that can never be
 * right is an {@link IllegalArgumentException}.
 */
public final class LoadOptions {
    private final Map<String, String> degreeProperties = new HashMap<>();
    private final Map<String, DegreeRange> degreeRanges = new HashMap<>();
    private Optional<String> quantityProperty = Optional.empty();
    private final Map<String, RangeEnds> openRanges = new HashMap<>();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private final Map<String, List<TablePattern>> patterns = new LinkedHashMap<>();
    private final Map<String, String> columnTypes = new LinkedHashMap<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final List<StatementForm> statementForms = new ArrayList<>();
    private final Set<LegacyRule> legacy = EnumSet.noneOf(LegacyRule.class);
    private LoadSettings.Mode mode = LoadSettings.Mode.ADD;
    private Optional<String> edgeLabel = Optional.empty();
    private boolean undirected;
    private Optional<String> base = Optional.empty();
    private Optional<Format> format = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<DecimalMark> decimalMark = Optional.empty();
    private Optional<DateOrder> dateOrder = Optional.empty();
    private char arrayDelimiter = ';';
    private Progress progress = Progress.UNWATCHED;
    private Optional<String> graph = Optional.empty();

    public LoadOptions degreeProperty(String property) {
        degreeProperties.put(DegreeOptions.ALL, word(property, "degree property"));
        return this;
    }

    public LoadOptions degreeProperty(String label, String property) {
        degreeProperties.put(word(label, "label"), word(property, "degree property"));
        return this;
    }

    public LoadOptions quantityProperty(String property) {
        quantityProperty = Optional.of(word(property, "quantity property"));
        return this;
    }

    public LoadOptions degreeRange(double low, double high) {
        return range(DegreeOptions.ALL, new DegreeRange(low, high));
    }

    public LoadOptions degreeRange(String label, double low, double high) {
        return range(word(label, "label"), new DegreeRange(low, high));
    }

    public LoadOptions degreeRange(String low, String high) {
        return range(DegreeOptions.ALL, RangeEnds.of(low, high));
    }

    public LoadOptions degreeRange(String label, String low, String high) {
        return range(word(label, "label"), RangeEnds.of(low, high));
    }

    private LoadOptions range(String label, DegreeRange range) {
        degreeRanges.put(label, range);
        openRanges.remove(label);
        return this;
    }

    private LoadOptions range(String label, RangeEnds ends) {
        range(label, ends.fixed().orElse(new DegreeRange(0, 1)));
        if (ends.fixed().isEmpty()) {
            openRanges.put(label, ends);
        }
        return this;
    }

    public LoadOptions columns(String... names) {
        List<String> given = Stream.of(names).map(String::strip).toList();
        if (patterns.isEmpty() && !Header.of(given).listsGraph()) {
            throw new IllegalArgumentException(
                    "the columns must include source and target, or id for a list of nodes, and not just "
                            + String.join(",", given));
        }
        columns.put(TableOptions.ALL, given);
        return this;
    }

    public LoadOptions columnsOf(String file, String... names) {
        if (names.length == 0) {
            throw new IllegalArgumentException("no columns are named for " + file);
        }
        columns.put(
                word(file, "file's name"), Stream.of(names).map(String::strip).toList());
        return this;
    }

    public LoadOptions table(String pattern) {
        return pattern(TableOptions.ALL, pattern);
    }

    public LoadOptions table(String file, String pattern) {
        return pattern(word(file, "file's name"), pattern);
    }

    private LoadOptions pattern(String file, String pattern) {
        patterns.merge(
                file,
                List.of(TablePattern.parse(pattern)),
                (earlier, later) -> Stream.concat(earlier.stream(), later.stream())
                        .distinct()
                        .toList());
        return this;
    }

    public LoadOptions columnType(String column, String type) {
        if (!TableOptions.isColumnType(type.strip())) {
            throw new IllegalArgumentException("'" + type
                    + "' is no type, such as int, double, boolean, string, string[], date, epoch or epochmillis");
        }
        columnTypes.put(word(column, "column's name"), type.strip());
        return this;
    }

    public LoadOptions prefix(String name, String iri) {
        prefixes.put(name.strip().replaceFirst(":$", ""), iri.strip().replaceFirst("^<(.*)>$", "$1"));
        return this;
    }

    public LoadOptions reifier(String subject, String predicate, String object) {
        statementForms.add(StatementForm.of(subject, predicate, object));
        return this;
    }

    public LoadOptions legacy(String rule) {
        legacy.add(LegacyRule.named(rule));
        return this;
    }

    /** Turns the mode on or off. Only one besides adding can be on. */
    public LoadOptions mode(LoadSettings.Mode wanted, boolean on) {
        if (on && mode != wanted && mode != LoadSettings.Mode.ADD) {
            throw new IllegalArgumentException("a load can replace or delete, and not both");
        } else if (on || mode == wanted) {
            mode = on ? wanted : LoadSettings.Mode.ADD;
        }
        return this;
    }

    public LoadOptions edgeLabel(String label) {
        edgeLabel = Optional.of(word(label, "edge label"));
        return this;
    }

    public LoadOptions undirected(boolean both) {
        undirected = both;
        return this;
    }

    public LoadOptions base(String iri) {
        base = Optional.of(absolute(iri));
        return this;
    }

    public LoadOptions syntax(String name) {
        format = Optional.of(Format.named(name));
        return this;
    }

    public LoadOptions encoding(Charset charset) {
        encoding = Optional.of(charset);
        return this;
    }

    public LoadOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("a decimal mark is '.' or ',', and not '" + mark + "'");
        }
        decimalMark = Optional.of(mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA);
        return this;
    }

    public LoadOptions dateOrder(String order) {
        dateOrder = Optional.of(
                switch (order.strip().toLowerCase(Locale.ROOT)) {
                    case "dmy" -> DateOrder.DAY_FIRST;
                    case "mdy" -> DateOrder.MONTH_FIRST;
                    default -> throw new IllegalArgumentException("'" + order + "' is neither dmy nor mdy");
                });
        return this;
    }

    public LoadOptions arrayDelimiter(char delimiter) {
        arrayDelimiter = delimiter;
        return this;
    }

    public LoadOptions progress(Progress listener) {
        progress = listener;
        return this;
    }

    public LoadOptions graph(String iri) {
        graph = Optional.of(absolute(iri));
        return this;
    }

    public LoadSettings settings() {
        return new LoadSettings(
                new DegreeOptions(degreeProperties, degreeRanges),
                Map.copyOf(openRanges),
                List.copyOf(statementForms),
                quantityProperty,
                new TableOptions(
                        new LinkedHashMap<>(columns),
                        new LinkedHashMap<>(patterns),
                        new LinkedHashMap<>(columnTypes),
                        decimalMark,
                        dateOrder,
                        arrayDelimiter,
                        quantityProperty,
                        List.copyOf(degreeProperties.values()),
                        new LinkedHashMap<>(prefixes),
                        Set.copyOf(legacy)),
                new RdfMapping.EdgeDefaults(edgeLabel, undirected),
                base,
                format,
                encoding,
                graph.map(NodeFactory::createURI).orElse(Quad.defaultGraphIRI),
                mode,
                progress);
    }

    private static String word(String text, String role) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("the " + role + " is empty");
        }
        return text.strip();
    }

    private static String absolute(String text) {
        String iri = text.strip().replaceFirst("^<(.*)>$", "$1");
        if (!iri.matches("[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>\"{}|\\\\^`]*")) {
            throw new IllegalArgumentException("'" + text + "' is no absolute IRI, such as http://example.org/");
        }
        return iri;
    }
}
