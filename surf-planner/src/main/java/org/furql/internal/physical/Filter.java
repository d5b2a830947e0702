package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;

/**
 * Lowers each row to the least degree that the conditions may have.
 */
public record Filter(List<Condition> conditions, List<Subplan> subplans) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Dependencies.of(conditions).variables();
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Filter(conditions, Subplan.mapAll(subplans, change));
    }
}
