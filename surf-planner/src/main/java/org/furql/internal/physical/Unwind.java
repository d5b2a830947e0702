package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Gives a row for each element of a list.
 */
public record Unwind(Plan.Unwind unwind, List<Subplan> subplans) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.mentioned(unwind);
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Unwind(unwind, Subplan.mapAll(subplans, change));
    }
}
