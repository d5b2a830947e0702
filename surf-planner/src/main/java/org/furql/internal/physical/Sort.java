package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;

/**
 * Ranks rows: by the keys, then the best degree first, then by the terms of the tie-breakers, and then as they came.
 *
 * @param wanted how many of the first rows it gives
 * @param raisesThreshold whether the weakest of those so far is a threshold for the input
 */
public record Sort(Pipeline input, List<SortKey> keys, List<Var> tieBreakers, long wanted, boolean raisesThreshold)
        implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.plus(keys.stream().map(SortKey::variable).toList(), tieBreakers);
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Sort(change.apply(input), keys, tieBreakers, wanted, raisesThreshold);
    }
}
