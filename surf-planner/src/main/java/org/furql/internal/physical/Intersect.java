package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/**
 * Binds a variable that several patterns link to bound ones, by intersecting their sorted lists.
 */
public record Intersect(Var variable, List<Edge> edges) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return new Plan.Match(edges, List.of()).variables();
    }

    @Override
    public List<Edge> matched() {
        return edges;
    }
}
