package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * The papers' {@code B OPTIONAL { A }} as one flat query: the rows of B, each with the degree of A's best match.
 */
public record FlatOptional(Plan.Match b, Plan.Match a, Pipeline filtersOfA, Var degreeOfA) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.plus(Variables.mentioned(b), Variables.mentioned(a));
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new FlatOptional(b, a, change.apply(filtersOfA), degreeOfA);
    }

    @Override
    public List<Edge> matched() {
        return b.edges();
    }
}
