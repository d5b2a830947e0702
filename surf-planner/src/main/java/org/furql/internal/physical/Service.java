package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Joins each row with the solutions of a SERVICE, which are hashed by the keys. Each endpoint is asked once.
 */
public record Service(Plan.Service service, List<Var> keys) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.plus(
                service.variables(), Variables.among(service.call().getService()));
    }
}
