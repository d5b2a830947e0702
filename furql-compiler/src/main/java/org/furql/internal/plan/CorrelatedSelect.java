package org.furql.internal.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/** A subquery that runs for each row around it, and in which some variables of that row act as constants. */
public record CorrelatedSelect(List<Var> arguments, Plan.Select select) implements Plan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Plan mapChildren(UnaryOperator<Plan> change) {
        return new CorrelatedSelect(arguments, (Plan.Select) change.apply(select));
    }
}
