package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;

/**
 * Joins each row with those of a pattern that must not see all of it.
 *
 * @param fromDegreeOne whether the pattern reads DEGREE(), which is that of its own rows
 */
public record Isolate(Pipeline inner, VariableMask mask, boolean fromDegreeOne) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return mask.reads();
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Isolate(change.apply(inner), mask, fromDegreeOne);
    }
}
