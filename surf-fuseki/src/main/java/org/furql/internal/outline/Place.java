package org.furql.internal.outline;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.plan.Plan;

/**
 * Where a part of a plan stands.
 *
 * @param graph the name in the GRAPH around it
 * @param before the rows for each of which it runs
 */
record Place(Optional<Node> graph, Optional<Plan> before) {
    static final Place TOP = new Place(Optional.empty(), Optional.empty());

    Place in(Node name) {
        return new Place(Optional.of(name), before);
    }

    Place after(Plan first) {
        return new Place(graph, Optional.of(rowsOf(first)));
    }

    /** In the same graph, with no variable bound. */
    Place alone() {
        return new Place(graph, Optional.empty());
    }

    /** A plan that stands on its own, and has the rows that the part has here. */
    Plan rowsOf(Plan part) {
        Plan placed = graph.isPresent() ? new Plan.InGraph(graph.get(), part) : part;
        return before.isPresent() ? new Plan.Sequence(before.get(), placed) : placed;
    }
}
