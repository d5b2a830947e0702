package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Gives variables their computed values. One that is bound already must have that value.
 */
public record Project(List<Assignment> assignments, List<Subplan> subplans) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.mentioned(new Plan.Bind(Plan.Table.UNIT, assignments));
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Project(assignments, Subplan.mapAll(subplans, change));
    }
}
