package org.furql.internal.physical;

import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;

/**
 * Binds a variable to each value that it has in a pattern with a constant predicate, in the order of their ids.
 */
public record KeyScan(Var key, Edge edge) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Set.of();
    }
}
