package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/**
 * Lowers each row to the degree of its best match. It stands for patterns whose variables nobody reads.
 */
public record SemiJoin(Subplan right) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Set.of();
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new SemiJoin(right.map(change));
    }
}
