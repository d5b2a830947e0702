package org.furql.internal.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/**
 * A place where a plan reads a graph: a match or a path, with the name that the nearest GRAPH around it gives.
 *
 * @param optional for the B of a flat statement, its A
 */
public record GraphRead(Optional<Node> graph, Plan pattern, Optional<Plan.Match> optional) {
    /** The triple patterns that it rests on. */
    public List<Edge> edges() {
        List<Edge> edges =
                new ArrayList<>(pattern instanceof Plan.Path path ? path.edges() : ((Plan.Match) pattern).edges());
        optional.ifPresent(match -> edges.addAll(match.edges()));
        return edges;
    }
}
