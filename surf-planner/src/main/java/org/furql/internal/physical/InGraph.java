package org.furql.internal.physical;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;

/**
 * Runs a pipeline in a named graph, or in each that a variable may stand for.
 */
public record InGraph(Node name, Pipeline inner) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.among(name);
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new InGraph(name, change.apply(inner));
    }
}
