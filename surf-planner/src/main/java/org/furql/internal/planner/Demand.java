package org.furql.internal.planner;

import java.util.Collection;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/**
 * What the steps after a plan make of its rows.
 *
 * @param bestOnly whether, of the rows that agree on the variables, only the best degree counts, as under DISTINCT
 */
record Demand(boolean bestOnly, Set<Var> variables) {
    static final Demand EVERY_ROW = new Demand(false, Set.of());

    static Demand bestFor(Collection<Var> variables) {
        return new Demand(true, Set.copyOf(variables));
    }

    Demand and(Collection<Var> more) {
        return bestOnly ? bestFor(Variables.plus(variables, more)) : this;
    }

    /** For the input of a step. One that reads the degree, or gives a new value each time, needs every row. */
    Demand before(Dependencies step) {
        return step.readsDegree() || !step.values().stream().allMatch(Value::isStable)
                ? EVERY_ROW
                : and(step.variables());
    }

    /** Whether no further variable matters. */
    boolean isMetBy(Estimate rows, Set<Var> stillToBind) {
        return bestOnly
                && variables.stream().allMatch(variable -> rows.binds(variable) || !stillToBind.contains(variable));
    }
}
