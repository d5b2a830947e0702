package org.furql.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.graphml.GraphmlReader;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.store.Fz;

/** Writes GraphML with TinkerPop's keys for labels and APOC's lists. Attributes of ours say what GraphML cannot. */
public final class GraphmlExport implements PropertyGraphSink {
    private final Schema schema;
    private final Consumer<String> out;
    private final Map<Column, String> nodeKeys = new HashMap<>();
    private final Map<Column, String> edgeKeys = new HashMap<>();
    private final Set<String> keyIds = new HashSet<>();
    private long edges;

    private GraphmlExport(Schema schema, Consumer<String> out) {
        this.schema = schema;
        this.out = out;
    }

    public static void write(DatasetGraph dataset, OutputStream out, Losses losses) throws IOException {
        PropertyView view = new PropertyView(dataset, losses);
        Schema schema = new Schema(
                label ->
                        !label.contains(GraphmlReader.BETWEEN_LABELS) && !label.startsWith(":") && !label.endsWith(":"),
                key -> true);
        view.read(schema, losses);
        TextLines.write(out, lines -> new GraphmlExport(schema, lines).write(view));
    }

    private void write(PropertyView view) {
        out.accept("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        out.accept("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"" + attribute("xmlns:fz", Fz.NAMESPACE)
                + (schema.isEncoded() ? attribute("fz:names", EncodedNames.MARK) : "") + ">");
        declare(GraphmlReader.NODE_LABEL, "node", attribute("attr.type", "string"));
        schema.ofNodes()
                .forEach(column -> nodeKeys.put(column, declare(schema.name(column.key()), "node", type(column))));
        declare(GraphmlReader.EDGE_LABEL, "edge", attribute("attr.type", "string"));
        schema.ofEdges()
                .forEach(column -> edgeKeys.put(column, declare(schema.name(column.key()), "edge", type(column))));
        out.accept("  <graph id=\"G\" edgedefault=\"directed\">");
        view.read(this, new Losses());
        out.accept("  </graph>");
        out.accept("</graphml>");
    }

    /** Returns the key's id, which is its name where it can be: some tools show only that. */
    private String declare(String name, String domain, String type) {
        String id = name.replaceAll("[^\\w.-]", "_");
        for (int n = keyIds.size(); !keyIds.add(id); n++) {
            id = "d" + n;
        }
        out.accept(
                "  <key" + attribute("id", id) + attribute("for", domain) + attribute("attr.name", name) + type + "/>");
        return id;
    }

    private static String type(Column column) {
        String word = column.type().word();
        if (column.list()) {
            return attribute("attr.type", "string") + attribute("attr.list", word);
        }
        return column.type().isInJson()
                ? attribute("attr.type", word)
                : attribute("attr.type", column.type() == CellType.DECIMAL ? "double" : "string")
                        + attribute("fz:datatype", word);
    }

    @Override
    public void node(Vertex node) {
        String labels =
                node.labels().stream().map(schema::name).collect(Collectors.joining(GraphmlReader.BETWEEN_LABELS));
        out.accept("    <node" + attribute("id", schema.id(node.id())) + ">"
                + (labels.isEmpty() ? "" : data(GraphmlReader.NODE_LABEL, labels)) + data(node.properties(), nodeKeys)
                + "</node>");
    }

    @Override
    public void edge(Edge edge) {
        out.accept("    <edge" + attribute("id", "e" + edges++) + attribute("source", schema.id(edge.source()))
                + attribute("target", schema.id(edge.target())) + ">"
                + data(GraphmlReader.EDGE_LABEL, schema.name(edge.label().orElseThrow()))
                + data(edge.properties(), edgeKeys) + "</edge>");
    }

    private static String data(Map<String, Value> properties, Map<Column, String> keys) {
        StringBuilder data = new StringBuilder();
        properties.forEach((key, value) -> {
            Column column = Column.of(key, value);
            data.append(data(requireNonNull(keys.get(column)), Cells.text(value, column)));
        });
        return data.toString();
    }

    private static String data(String key, String text) {
        return "<data key=\"" + key + "\">" + escaped(text) + "</data>";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value).replace("\"", "&quot;") + "\"";
    }

    /** StAX's writer would leave a carriage return as it is, which every parser reads as a line feed. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;")
                .replace("\n", "&#10;");
    }
}
