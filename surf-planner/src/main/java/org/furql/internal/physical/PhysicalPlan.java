package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;

/**
 * How a query runs.
 *
 * @param logical what it was made from
 * @param reads every place where it reads a graph
 * @param readApart the variables that a plain condition reads outside the match that binds them
 */
public record PhysicalPlan(Plan.Select logical, Pipeline root, List<GraphRead> reads, Set<Var> readApart) {
    /** The estimated number of rows that it touches. */
    public double cost() {
        return root.cost();
    }
}
