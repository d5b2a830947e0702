package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;

/**
 * Binds the subject of a path to each node that it may start from.
 */
public record PathStarts(Plan.Path path, PathLookups lookups) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return lookups.reads();
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new PathStarts(path, lookups.map(change));
    }
}
