package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Joins each row with the solutions of a flat SPARQL query. Of the match's filters it applies only the supports.
 */
public record FlatMatch(Plan.Match match, Set<Var> given) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.mentioned(match);
    }

    @Override
    public List<Edge> matched() {
        return match.edges();
    }
}
