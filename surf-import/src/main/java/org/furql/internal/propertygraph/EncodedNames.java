package org.furql.internal.propertygraph;

import java.util.LinkedHashMap;
import java.util.Map;
import org.furql.internal.parser.cypher.Escapes;

/**
 * Reads the ids, labels and keys of an export that had to percent-encode them: because the graph has id spaces, or a
 * name that the file's format would change or take for one of its own.
 */
public record EncodedNames(PropertyGraphSink sink) implements PropertyGraphSink {
    /** The word by which a file says that its names are encoded. */
    public static final String MARK = "encoded";

    /** The id that a node's IRI spells after the namespace of nodes. */
    public static Id id(String text) {
        int slash = text.indexOf('/');
        return new Id(
                Escapes.decoded(text.substring(0, Math.max(0, slash))), Escapes.decoded(text.substring(slash + 1)));
    }

    @Override
    public void node(Vertex node) {
        sink.node(new Vertex(
                id(node.id().text()),
                node.labels().stream().map(Escapes::decoded).toList(),
                withDecodedKeys(node.properties())));
    }

    @Override
    public void edge(Edge edge) {
        sink.edge(new Edge(
                id(edge.source().text()),
                id(edge.target().text()),
                edge.label().map(Escapes::decoded),
                edge.undirected(),
                withDecodedKeys(edge.properties()),
                edge.line()));
    }

    private static Map<String, Value> withDecodedKeys(Map<String, Value> properties) {
        Map<String, Value> decoded = new LinkedHashMap<>();
        properties.forEach((key, value) -> decoded.put(Escapes.decoded(key), value));
        return decoded;
    }
}
