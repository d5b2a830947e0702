package org.furql.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/**
 * A plan with its joins in order.
 *
 * @param work the estimated number of rows that it touches
 * @param reads every place where it reads a graph
 * @param readApart the variables that a plain condition reads outside the match that binds them
 */
public record OrderedPlan(Plan.Select plan, double work, List<Read> reads, Set<Var> readApart) {
    /**
     * A match or a path, with the name that the nearest GRAPH around it gives.
     *
     * @param optional for the B of a flat statement, its A
     */
    public record Read(Optional<Node> graph, Plan pattern, Optional<Plan.Match> optional) {
        /** The triple patterns that it rests on. */
        public List<Edge> edges() {
            List<Edge> edges = new ArrayList<>();
            if (pattern instanceof Plan.Match match) {
                edges.addAll(match.edges());
            } else if (pattern instanceof Plan.Path path) {
                edges.addAll(path.edges());
            }
            optional.ifPresent(match -> edges.addAll(match.edges()));
            return edges;
        }
    }
}
