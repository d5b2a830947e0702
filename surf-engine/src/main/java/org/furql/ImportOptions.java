package org.furql;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.engine.ImportSettings;
import org.furql.internal.load.Format;
import org.furql.internal.load.LoadSettings;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.Progress;
import org.furql.internal.table.DateOrder;
import org.furql.internal.table.DecimalMark;
import org.furql.internal.table.Header;
import org.furql.internal.table.TableOptions;

/**
 * How {@link Surf#load(ImportOptions, List)} reads files. Each method is the command's option of the same name, changes
 * this object and returns it. A value that can never be right is an {@link IllegalArgumentException}.
 */
public final class ImportOptions {
    static {
        ImportSettings.readBy(options -> ((ImportOptions) options).settings());
    }

    private final Map<String, String> degreeProperties = new HashMap<>();
    private final Map<String, DegreeRange> degreeRanges = new HashMap<>();
    private Optional<String> quantityProperty = Optional.empty();
    private List<String> columns = List.of();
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

    /** Where degrees come from: a predicate on reifiers, as an IRI or a prefixed name, or an edge's property. */
    public ImportOptions degreeProperty(String property) {
        degreeProperties.put(DegreeOptions.ALL, word(property, "degree property"));
        return this;
    }

    /** As {@link #degreeProperty(String)}, for the edges of one label or the triples of one predicate. */
    public ImportOptions degreeProperty(String label, String property) {
        degreeProperties.put(word(label, "label"), word(property, "degree property"));
        return this;
    }

    /** A predicate or an edge's property whose values are also stored as {@code fz:quantity}, for cheapest paths. */
    public ImportOptions quantityProperty(String property) {
        quantityProperty = Optional.of(word(property, "quantity property"));
        return this;
    }

    /**
     * Maps {@code low} to 0 and {@code high} to 1, linearly, and clamps what lies outside. {@code low} may be the
     * greater.
     */
    public ImportOptions degreeRange(double low, double high) {
        degreeRanges.put(DegreeOptions.ALL, new DegreeRange(low, high));
        return this;
    }

    /** As {@link #degreeRange(double, double)}, for the edges of one label or the triples of one predicate. */
    public ImportOptions degreeRange(String label, double low, double high) {
        degreeRanges.put(word(label, "label"), new DegreeRange(low, high));
        return this;
    }

    /** Names or renames an edge list's columns, in order. {@code source} and {@code target} are the ends. */
    public ImportOptions columns(String... names) {
        List<String> given = Stream.of(names).map(String::strip).toList();
        if (!Header.of(given).listsGraph()) {
            throw new IllegalArgumentException(
                    "the columns must include source and target, or id for a list of nodes, and not just "
                            + String.join(",", given));
        }
        columns = given;
        return this;
    }

    /** The label of edges that have none. The default is the file's name without its endings. */
    public ImportOptions edgeLabel(String label) {
        edgeLabel = Optional.of(word(label, "edge label"));
        return this;
    }

    /** Whether each edge of a property graph is stored in both directions. */
    public ImportOptions undirected(boolean both) {
        undirected = both;
        return this;
    }

    /** The namespace of a property graph, {@code urn:furql:graph/} by default, and the base of relative IRIs in RDF. */
    public ImportOptions base(String iri) {
        base = Optional.of(absolute(iri));
        return this;
    }

    /** The files' syntax, by its name or its usual ending: {@code ttl}, {@code N-Quads}, {@code csv}. */
    public ImportOptions syntax(String name) {
        format = Optional.of(Format.named(name));
        return this;
    }

    /** The encoding of files that have no byte-order mark. */
    public ImportOptions encoding(Charset charset) {
        encoding = Optional.of(charset);
        return this;
    }

    /**
     * Whether {@code '.'} or {@code ','} starts a fraction, for tables in which a number such as 1,234 leaves it open.
     */
    public ImportOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("a decimal mark is '.' or ',', and not '" + mark + "'");
        }
        decimalMark = Optional.of(mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA);
        return this;
    }

    /** {@code dmy} or {@code mdy}, for tables in which no date tells the day from the month. */
    public ImportOptions dateOrder(String order) {
        dateOrder = Optional.of(
                switch (order.strip().toLowerCase(Locale.ROOT)) {
                    case "dmy" -> DateOrder.DAY_FIRST;
                    case "mdy" -> DateOrder.MONTH_FIRST;
                    default -> throw new IllegalArgumentException("'" + order + "' is neither dmy nor mdy");
                });
        return this;
    }

    /** What separates the elements of a list, and a node's labels, in a table's cell. The default is {@code ';'}. */
    public ImportOptions arrayDelimiter(char delimiter) {
        arrayDelimiter = delimiter;
        return this;
    }

    /** Who is told how far the load has come. The command has no such option, and shows a bar on a terminal. */
    public ImportOptions listener(LoadListener listener) {
        progress = listener::advanced;
        return this;
    }

    /** The named graph that takes what would go to the default graph. */
    public ImportOptions graph(String iri) {
        graph = Optional.of(absolute(iri));
        return this;
    }

    LoadSettings settings() {
        return new LoadSettings(
                new DegreeOptions(degreeProperties, degreeRanges),
                quantityProperty,
                new TableOptions(columns, decimalMark, dateOrder, arrayDelimiter, quantityProperty),
                new RdfMapping.EdgeDefaults(edgeLabel, undirected),
                base,
                format,
                encoding,
                graph.map(NodeFactory::createURI).orElse(Quad.defaultGraphIRI),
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
