package org.furql.internal.expression;

import java.util.List;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.ExprDigest;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.function.FunctionEnv;
import org.furql.internal.formula.Formula;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Value;
import org.jspecify.annotations.Nullable;

/** What ARQ makes of an expression, with its errors as values. */
public final class Arq {
    private Arq() {}

    /** The value, or null for an error. */
    public static @Nullable NodeValue value(Value value, Binding view, FunctionEnv functions) {
        if (value.expr() instanceof Formula formula) {
            return formula.valueIn(view, functions);
        }
        try {
            return value.expr().eval(view, functions);
        } catch (ExprException | ArithmeticException | IllegalArgumentException | IndexOutOfBoundsException error) {
            // Some of ARQ's functions let the JDK's exceptions through, and ARQ's own FILTER reads those as errors.
            return null;
        }
    }

    /** 1 or 0 by the effective boolean value, or NaN for an error. */
    public static double truth(@Nullable NodeValue value) {
        try {
            if (value == null) {
                return Double.NaN;
            }
            return XSDFuncOp.effectiveBooleanValue(value) ? 1 : 0;
        } catch (ExprEvalException noTruthValue) {
            return Double.NaN;
        }
    }

    /**
     * A copy where threads cannot share the expression. A cast keeps its function in a field, and a digest its latest
     * result.
     */
    public static Value forOneThread(Value value) {
        boolean keepsState = Parts.expressions(List.of(value))
                .anyMatch(expr -> expr instanceof E_Function || expr instanceof ExprDigest);
        return keepsState ? new Value(value.expr().deepCopy(), value.holes()) : value;
    }
}
