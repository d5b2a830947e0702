package org.furql.internal.physical;

import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;

/**
 * The rows of VALUES. It starts a pipeline.
 */
public record Constants(Plan.Table table) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Set.of();
    }
}
