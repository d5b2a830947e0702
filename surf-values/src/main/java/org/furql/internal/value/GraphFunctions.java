package org.furql.internal.value;

import java.util.List;
import java.util.stream.DoubleStream;

/** The functions on nodes, relationships, paths and maps. */
final class GraphFunctions {
    private GraphFunctions() {}

    static void addTo(Functions.Table table) {
        table.define(
                "labels", in -> List.copyOf(in.get(0, GraphNode.class, "a node").labels()));
        table.define("type", in -> relationship(in).type());
        table.define("startNode", in -> relationship(in).start());
        table.define("endNode", in -> relationship(in).end());
        table.define(
                "elementId",
                in -> in.get(0, GraphElement.class, "a node or a relationship").identity());
        table.define("properties", in -> in.entries(0));
        table.define("keys", in -> List.copyOf(in.entries(0).keySet()));
        table.define("nodes", in -> path(in).nodes());
        table.define("relationships", in -> path(in).relationships());
        table.define("hops", in -> degrees(in).count());
        table.define("length", GraphFunctions::length);
        List.of("ST", "strength")
                .forEach(name -> table.define(
                        name,
                        in -> degrees(in).reduce(1, in.get(0) instanceof GraphPath path ? path.and() : Math::min)));
    }

    private static GraphRelationship relationship(Arguments in) {
        return in.get(0, GraphRelationship.class, "a relationship");
    }

    private static GraphPath path(Arguments in) {
        return in.get(0, GraphPath.class, "a path");
    }

    private static DoubleStream degrees(Arguments in) {
        return in.get(0) instanceof GraphRelationship one
                ? DoubleStream.of(one.degree())
                : path(in).relationships().stream().mapToDouble(GraphRelationship::degree);
    }

    private static Object length(Arguments in) {
        if (in.get(0) instanceof GraphPath path && path.crisp()) {
            return (long) path.relationships().size();
        }
        return degrees(in).map(degree -> 1 / degree).sum();
    }
}
