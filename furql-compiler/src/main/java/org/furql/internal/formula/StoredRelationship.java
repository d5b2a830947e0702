package org.furql.internal.formula;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.furql.internal.value.GraphNode;
import org.furql.internal.value.GraphRelationship;

/** A relationship of the graph that a query runs on. Its reifier holds its properties. */
public record StoredRelationship(Triple triple, Node reifier, PropertyGraph graph) implements GraphRelationship {
    private static final String NAMESPACE = "urn:furql:relationship:";

    /** Its reifier's IRI, or else one that is derived from its triple, and from its reifier if it has a twin. */
    @Override
    public String identity() {
        if (reifier.isURI()
                && !reifier.equals(Mapping.NOTHING)
                && Mapping.definedDegree(reifier).isEmpty()) {
            return reifier.getURI();
        }
        boolean parallel = reifier.isBlank() && graph.twins(triple).size() > 1;
        String content = parallel ? spelling() : NodeFmtLib.strNT(triple);
        return NAMESPACE + java.util.UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8));
    }

    /** Text that no other relationship has. */
    String spelling() {
        return NodeFmtLib.strNT(triple) + NodeFmtLib.strNT(reifier);
    }

    @Override
    public GraphNode start() {
        return new StoredNode(triple.getSubject(), graph);
    }

    @Override
    public String type() {
        return graph.names().name(triple.getPredicate());
    }

    @Override
    public GraphNode end() {
        return new StoredNode(triple.getObject(), graph);
    }

    @Override
    public double degree() {
        return Mapping.definedDegree(reifier)
                .orElseGet(() -> graph.twins(triple).stream()
                        .filter(twin -> twin.reifier().equals(reifier))
                        .findFirst()
                        .orElseThrow()
                        .degree());
    }

    @Override
    public Object get(String key) {
        List<Node> keys = Mapping.keys(key, false, graph.names());
        return Mapping.definedDegree(reifier)
                .filter(any -> keys.contains(Mapping.DEGREE))
                .map(Object.class::cast)
                .orElseGet(() -> new StoredNode(reifier, graph).first(keys));
    }

    @Override
    public Map<String, Object> properties() {
        return new StoredNode(reifier, graph).properties();
    }
}
