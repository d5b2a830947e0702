package org.furql.reference;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.parser.syntax.PathCondition.Measure;

/** Evaluates the condition in {@code (path | condition)}. */
record PathConditions(Context context) {
    double degree(PathCondition condition, ToDoubleFunction<Measure> measures) {
        if (condition instanceof PathCondition.And and) {
            return and.operands().stream()
                    .mapToDouble(it -> degree(it, measures))
                    .reduce(1, context.norm()::and);
        } else if (condition instanceof PathCondition.Or or) {
            return or.operands().stream()
                    .mapToDouble(it -> degree(it, measures))
                    .reduce(0, context.norm()::or);
        } else if (condition instanceof PathCondition.Not not) {
            return 1 - degree(not.operand(), measures);
        } else if (condition instanceof PathCondition.Is is) {
            Declaration term = context.declared(is.term());
            double value = snapped(measures.applyAsDouble(is.measure()), term.breakpoints());
            return Formulas.hedged(is.hedges(), Formulas.membership(term, value));
        }
        PathCondition.Comparison comparison = (PathCondition.Comparison) condition;
        double number = comparison.number();
        double value = snapped(measures.applyAsDouble(comparison.measure()), List.of(number));
        boolean holds = switch (comparison.operator()) {
            case EQUAL -> value == number;
            case NOT_EQUAL -> value != number;
            case LESS -> value < number;
            case LESS_OR_EQUAL -> value <= number;
            case GREATER -> value > number;
            case GREATER_OR_EQUAL -> value >= number;
            default -> throw new IllegalArgumentException(comparison.toString());
        };
        return holds ? 1 : 0;
    }

    /** Widens the horizon to all that the condition can tell apart. */
    Horizon widen(Horizon horizon, PathCondition condition) {
        if (condition instanceof PathCondition.Is is) {
            return past(
                    horizon,
                    is.measure(),
                    Collections.max(context.declared(is.term()).breakpoints()));
        } else if (condition instanceof PathCondition.Comparison comparison) {
            return past(horizon, comparison.measure(), comparison.number());
        } else if (condition instanceof PathCondition.Not not) {
            return widen(horizon, not.operand());
        }
        Horizon wider = horizon;
        for (PathCondition operand : condition instanceof PathCondition.And and
                ? and.operands()
                : ((PathCondition.Or) condition).operands()) {
            wider = widen(wider, operand);
        }
        return wider;
    }

    /** Under another norm than min, two strengths above a breakpoint can still fall to different sides of it. */
    private Horizon past(Horizon horizon, Measure measure, double breakpoint) {
        return horizon.past(measure, measure == Measure.STRENGTH && context.norm() != Norm.GOEDEL ? 1 : breakpoint);
    }

    /** A sum of reciprocals that rounding has moved off a breakpoint is put back on it. */
    private static double snapped(double value, List<Double> breakpoints) {
        return breakpoints.stream()
                .filter(point -> Math.abs(point - value) <= Row.TOLERANCE)
                .findFirst()
                .orElse(value);
    }
}
