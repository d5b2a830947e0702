package org.furql.internal.planner;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.formula.Formula;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Value;

/** A filter that two computed values be equal, which a hash join can use. The filter itself still runs after it. */
record EqualValues(Value left, Value right, boolean cypher) {
    static Optional<EqualValues> of(Condition filter) {
        if (!(filter instanceof Condition.Crisp crisp)
                || !Dependencies.of(filter).areRepeatable()) {
            return Optional.empty();
        }
        return crisp.value()
                .equalSides()
                .map(sides -> new EqualValues(
                        sides.get(0), sides.get(1), crisp.value().expr() instanceof Formula));
    }

    /** With the side on the right that reads only these variables, if the other side reads none of them. */
    Optional<EqualValues> withRightIn(Set<Var> variables) {
        return Stream.of(this, new EqualValues(/* left= */ right, /* right= */ left, cypher))
                .filter(sides -> !reads(sides.right).isEmpty()
                        && variables.containsAll(reads(sides.right))
                        && !reads(sides.left).isEmpty()
                        && Collections.disjoint(variables, reads(sides.left)))
                .findFirst();
    }

    static Set<Var> reads(Value value) {
        return Dependencies.ofValues(List.of(value)).variables();
    }
}
