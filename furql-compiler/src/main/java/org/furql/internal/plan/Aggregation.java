package org.furql.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.aggregate.Aggregator;

/** An aggregate, and the variable that holds its result. */
public sealed interface Aggregation {
    Var variable();

    /** The expression that it sums up, if it has one. */
    Optional<Value> computedOn();

    /** The variables whose values it tells apart. */
    List<Var> compared();

    /** All the variables that it reads. */
    Set<Var> reads();

    /** Counts rows, or their distinct values for some variables. Rows that lack the required variable are left out. */
    record Count(Var variable, Optional<Var> required, Optional<List<Var>> distinct) implements Aggregation {
        @Override
        public Optional<Value> computedOn() {
            return Optional.empty();
        }

        @Override
        public List<Var> compared() {
            return distinct.orElse(List.of());
        }

        @Override
        public Set<Var> reads() {
            return Variables.plus(required.stream().toList(), compared());
        }
    }

    /** Any other aggregate: ARQ's, over the argument's expression. */
    record Computed(Var variable, Aggregator aggregator, Value argument) implements Aggregation {
        @Override
        public Optional<Value> computedOn() {
            return Optional.of(argument);
        }

        @Override
        public List<Var> compared() {
            return List.of();
        }

        @Override
        public Set<Var> reads() {
            return Dependencies.ofValues(List.of(argument)).variables();
        }
    }
}
