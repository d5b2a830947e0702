package org.furql.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.furql.internal.value.GraphNode;
import org.furql.internal.value.Values;

/** A node of the graph that a query runs on. */
public record StoredNode(Node term, PropertyGraph graph) implements GraphNode {
    @Override
    public String identity() {
        return term.isURI() ? term.getURI() : "_:" + term.getBlankNodeLabel();
    }

    @Override
    public List<String> labels() {
        return graph.labels(term).stream().map(graph.names()::name).sorted().toList();
    }

    @Override
    public Object get(String key) {
        return first(Mapping.keys(key, true, graph.names()));
    }

    /** The value of the first of these keys that has one. */
    Object first(List<Node> keys) {
        return keys.stream()
                .map(key -> graph.property(term, key))
                .filter(value -> !Values.isNull(value))
                .findFirst()
                .orElse(Values.NULL);
    }

    @Override
    public Map<String, Object> properties() {
        Map<String, Object> properties = new TreeMap<>();
        graph.keys(term).forEach(key -> properties.put(graph.names().name(key), graph.property(term, key)));
        properties.values().removeIf(Values::isNull);
        return properties;
    }
}
