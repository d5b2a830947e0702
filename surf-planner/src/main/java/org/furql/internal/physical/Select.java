package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Modifiers;

/**
 * A query or a subquery, which has a threshold of its own.
 */
public record Select(Pipeline input, double cut, long offset, long limit) implements Operation {
    /** How many rows are needed to fill the slice. */
    public long end() {
        return Modifiers.end(offset, limit);
    }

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
        return new Select(change.apply(input), cut, offset, limit);
    }
}
