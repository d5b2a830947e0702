package org.furql.internal.plan;

import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.aggregate.Aggregator;

/** An aggregate, and the variable that holds its result. */
public sealed interface Aggregation {
    Var variable();

    /** Counts rows, or their distinct values for some variables. Rows that lack the required variable are left out. */
    record Count(Var variable, Optional<Var> required, Optional<List<Var>> distinct) implements Aggregation {}

    /** Any other aggregate: ARQ's, over the argument's expression. */
    record Computed(Var variable, Aggregator aggregator, Value argument) implements Aggregation {}
}
