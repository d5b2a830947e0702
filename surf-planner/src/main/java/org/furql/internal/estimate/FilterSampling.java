package org.furql.internal.estimate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Value;

/** Tries a filter of one variable on some of that variable's values. */
final class FilterSampling {
    private FilterSampling() {}

    /**
     * The share that keeps a degree above 0. Empty without a sample, and for a filter that only a running query can
     * judge.
     */
    static OptionalDouble share(Condition filter, List<Node> sample) {
        boolean plain = filter instanceof Condition.Is || filter instanceof Condition.Crisp;
        if (sample.isEmpty() || !plain || !filter.values().get(0).isPortable() || !isQuick(filter.values())) {
            return OptionalDouble.empty();
        }
        Expr expr = filter.values().get(0).expr();
        Var variable = expr.getVarsMentioned().iterator().next();
        FunctionEnv functions = new FunctionEnvBase();
        Map<Node, Boolean> outcomes = new HashMap<>();
        long passing = sample.stream()
                .filter(term -> outcomes.computeIfAbsent(
                        term, same -> passes(filter, expr, BindingFactory.binding(variable, term), functions)))
                .count();
        // A sample that has no such value shows only that they are rare.
        return OptionalDouble.of(Math.max(0.25, (double) passing) / sample.size());
    }

    /** A regular expression may take for ever, and planning cannot be cancelled. Operators never do. */
    private static boolean isQuick(List<Value> values) {
        return Parts.expressions(values)
                .allMatch(expr ->
                        !(expr instanceof ExprFunction call) || call.getOpName() != null || Value.computes(call));
    }

    private static boolean passes(Condition filter, Expr expr, Binding row, FunctionEnv functions) {
        try {
            NodeValue value = expr.eval(row, functions);
            if (filter instanceof Condition.Is is) {
                // A date is not worth decoding for an estimate.
                return !value.isNumber() || is.term().degree(value.getDouble()) > 0;
            }
            return XSDFuncOp.effectiveBooleanValue(value);
        } catch (ExprException | ArithmeticException | IllegalArgumentException error) {
            return false;
        }
    }
}
