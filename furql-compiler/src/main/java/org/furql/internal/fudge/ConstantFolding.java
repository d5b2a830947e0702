package org.furql.internal.fudge;

import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.source.Span;
import org.furql.internal.value.Aggregate;
import org.furql.internal.value.Environment;
import org.furql.internal.value.Evaluator;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions that must be known before a query runs. */
final class ConstantFolding implements Environment {
    /** No time limit is running yet, so loops and regular expressions get this many steps. */
    private static final int MAX_STEPS = 20_000_000;

    private final Function<Expression.Parameter, Optional<Node>> parameters;
    private final Span span;
    private int steps;

    private ConstantFolding(Function<Expression.Parameter, Optional<Node>> parameters, Span span) {
        this.parameters = parameters;
        this.span = span;
    }

    static Object value(Expression expression, Function<Expression.Parameter, Optional<Node>> parameters) {
        return Evaluator.value(expression, new ConstantFolding(parameters, expression.span()));
    }

    @Override
    public void checkCancelled() {
        if (++steps > MAX_STEPS) {
            throw new CypherError(span, "this constant takes more than " + MAX_STEPS + " steps to compute", "");
        }
    }

    @Override
    public Object variable(Name name) {
        return Optional.ofNullable(CONSTANTS.get(name.text())).orElseThrow(() -> notConstant(name.span()));
    }

    @Override
    public @Nullable Object known(Expression expression) {
        if (expression instanceof Expression.Parameter parameter) {
            return parameters
                    .apply(parameter)
                    .filter(Node::isLiteral)
                    .map(TermValues::ofLiteral)
                    .orElseThrow(() -> notConstant(expression.span()));
        }
        if (TranslateExpressions.needsPlan(expression) || Aggregate.isCalledBy(expression)) {
            throw notConstant(expression.span());
        }
        return null;
    }

    private static CypherError notConstant(Span span) {
        return new CypherError(span, "this must be a constant", "Text goes in quotes.");
    }
}
