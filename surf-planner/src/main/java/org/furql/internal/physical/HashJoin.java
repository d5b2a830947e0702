package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/**
 * Joins each row with those of another pipeline, which is computed once and hashed by the keys.
 *
 * @param shared all the variables that both sides may bind
 * @param lateral whether to compute it only for the keys that come, which are then its arguments
 */
public record HashJoin(Pipeline build, List<Var> keys, List<Var> shared, boolean lateral) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Set.copyOf(shared);
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new HashJoin(change.apply(build), keys, shared, lateral);
    }
}
