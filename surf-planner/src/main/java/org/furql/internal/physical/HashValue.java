package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Value;

/**
 * Binds a variable to a hash code that equal values share, and drops the rows whose value is an error.
 *
 * @param cypher whether they are to be equal by Cypher's rules, or by SPARQL's
 */
public record HashValue(Value value, boolean cypher, Var hash) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Dependencies.ofValues(List.of(value)).variables();
    }
}
