package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;

/**
 * MINUS: lowers each row to 1 less the degree of the best match that shares a variable with it and agrees with it.
 *
 * @param passed the shared variables that every match binds. The others are masked.
 */
public record AntiJoin(Subplan right, Set<Var> passed, VariableMask mask) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.plus(passed, mask.reads());
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new AntiJoin(right.map(change), passed, mask);
    }
}
