package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;

/**
 * Gives each combination of the columns once, at its best degree, in the order in which they reached it.
 *
 * @param variants what else ORDER BY reads. A combination comes once for each value of these.
 * @param wanted it may stop once so many have degree 1
 */
public record Distinct(Pipeline input, List<Var> columns, List<Var> variants, long wanted) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.plus(columns, variants);
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Distinct(change.apply(input), columns, variants, wanted);
    }
}
