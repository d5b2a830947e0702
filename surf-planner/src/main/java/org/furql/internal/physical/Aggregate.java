package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/**
 * GROUP BY. It runs its input for each batch that it is given, and then passes the groups through HAVING.
 */
public record Aggregate(Pipeline input, GroupingSpec grouping, Pipeline having) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return grouping.reads();
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Aggregate(change.apply(input), grouping.map(change), change.apply(having));
    }
}
