package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/**
 * OPTIONAL: for each row its matches, or else the row as it is.
 */
public record LeftJoin(Pipeline right) implements Operation {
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
        return new LeftJoin(change.apply(right));
    }
}
