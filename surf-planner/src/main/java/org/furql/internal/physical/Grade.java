package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Value;

/** GRADE BY. It may raise a degree, so its input has a threshold of its own. */
public record Grade(Pipeline input, Value degree, List<Subplan> subplans, Span span) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Dependencies.ofValues(List.of(degree)).variables();
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Grade(change.apply(input), degree, Subplan.mapAll(subplans, change), span);
    }
}
