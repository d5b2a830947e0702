package org.furql.internal.load;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.Progress;
import org.furql.internal.table.DateOrder;
import org.furql.internal.table.DecimalMark;
import org.furql.internal.table.Header;
import org.furql.internal.table.TableOptions;

/**
 * Collects and checks the options of a load, which {@code org.furql.ImportOptions} documents. A value that can never be
 * right is an {@link IllegalArgumentException}.
 */
public final class LoadOptions {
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
        degreeRanges.put(DegreeOptions.ALL, new DegreeRange(low, high));
        return this;
    }

    public LoadOptions degreeRange(String label, double low, double high) {
        degreeRanges.put(word(label, "label"), new DegreeRange(low, high));
        return this;
    }

    public LoadOptions columns(String... names) {
        List<String> given = Stream.of(names).map(String::strip).toList();
        if (!Header.of(given).listsGraph()) {
            throw new IllegalArgumentException(
                    "the columns must include source and target, or id for a list of nodes, and not just "
                            + String.join(",", given));
        }
        columns = given;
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
