package org.furql.internal.formula;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.graph.NodeTransform;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.furql.internal.value.Aggregate;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** One of Cypher's aggregates as ARQ's. Its formula gives the list of a row's arguments. */
public record FormulaAggregate(Aggregate aggregate, Formula arguments) implements Aggregator {
    @Override
    public Accumulator createAccumulator() {
        return new Folding(aggregate.start(), arguments);
    }

    /** One group's accumulator. */
    public record Folding(Aggregate.Fold fold, Formula arguments) implements Accumulator {
        @Override
        public void accumulate(Binding row, FunctionEnv environment) {
            fold.add((List<?>) arguments.compute(row, environment));
        }

        @Override
        public @Nullable NodeValue getValue() {
            Object result = fold.result();
            return Values.isNull(result) ? null : NodeValue.makeNode(TermValues.term(result));
        }
    }

    @Override
    public @Nullable Node getValueEmpty() {
        NodeValue value = createAccumulator().getValue();
        return value == null ? null : value.asNode();
    }

    @Override
    public Aggregator copy(ExprList operands) {
        return new FormulaAggregate(aggregate, (Formula) operands.get(0));
    }

    @Override
    public boolean equals(Aggregator other, boolean bySyntax) {
        return other instanceof FormulaAggregate same
                && aggregate.equals(same.aggregate)
                && arguments.equals(same.arguments, bySyntax);
    }

    @Override
    public Aggregator copyTransform(NodeTransform change) {
        return copy(getExprList().applyNodeTransform(change));
    }

    @Override
    public ExprList getExprList() {
        return new ExprList(arguments);
    }

    @Override
    public String getName() {
        return aggregate.call().name().text();
    }

    @Override
    public String key() {
        return getName() + "(" + (aggregate.call().distinct() ? "DISTINCT " : "") + arguments.text() + ")";
    }

    @Override
    public String toPrefixString() {
        return key();
    }

    @Override
    public String asSparqlExpr(SerializationContext names) {
        return key();
    }
}
