package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/**
 * For each row, the rows of each branch.
 */
public record Union(List<Pipeline> branches) implements Operation {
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
        return new Union(branches.stream().map(change).toList());
    }
}
