package org.furql.internal.store.scan;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** The graphs that a pattern is matched in, merged into one. */
public record GraphRef(List<Node> names) {
    public static final GraphRef DEFAULT = of(Quad.defaultGraphIRI);

    /** All named graphs. */
    public static final GraphRef UNION = of(Quad.unionGraph);

    public static GraphRef of(Node name) {
        return new GraphRef(List.of(name));
    }

    /** One graph for all that a pattern may run in, given the IRI or the variable of the GRAPH around it. */
    public static GraphRef standIn(Optional<Node> name, GraphRef defaultGraph) {
        return name.map(node -> node.isVariable() ? UNION : of(node)).orElse(defaultGraph);
    }
}
