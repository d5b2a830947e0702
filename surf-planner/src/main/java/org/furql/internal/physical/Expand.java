package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;

/**
 * Joins each row with the triples of one pattern on the index: by a scan, a walk from one end, or a look-up.
 *
 * @param uniform whether all rows bind the same ends of it, and have the same predicate
 */
public record Expand(Edge edge, boolean uniform) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return edge.variables();
    }

    @Override
    public List<Edge> matched() {
        return List.of(edge);
    }
}
