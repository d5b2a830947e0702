package org.furql.internal.physical;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Variables;

/**
 * Runs a pipeline for each row by itself, and joins the row with what that gives. The pipeline has variables of its
 * own.
 *
 * @param arguments for each of its arguments, the row's variable or the constant that gives the value
 * @param results for each of its results, the row's variable that takes the value
 * @param row an argument and a result that holds the number of a row, if it takes many rows at a time
 * @param edge the pattern that it stands for, if it gives the pairs of a defined relation
 */
public record Apply(
        Pipeline inner, Map<Var, Node> arguments, Map<Var, Var> results, Optional<Var> row, Optional<DefinedEdge> edge)
        implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        Set<Var> reads = Variables.plus(inner.results(), results.values());
        reads.addAll(Variables.among(arguments.values().toArray(Node[]::new)));
        return reads;
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new Apply(change.apply(inner), arguments, results, row, edge);
    }
}
