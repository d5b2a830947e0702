package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/** Splits the rows of the source into morsels, which several threads pass through the body. The order stays. */
public record Parallel(Pipeline source, Pipeline body, int morselRows) implements Operation {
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
        return new Parallel(change.apply(source), change.apply(body), morselRows);
    }
}
