package org.furql.internal.spark.expression;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.score.Blend;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.jspecify.annotations.Nullable;

/**
 * A condition, ready to judge the current row. An error stands for anything from 0 to 1, so the outcome is an
 * interval, which is kept in fields to spare an allocation for each row.
 */
public abstract class Grade {
    double low;
    double high;

    /** Sets {@link #low} and {@link #high}. */
    abstract void judge(double rowDegree);

    /** The least degree that a row of this degree may have by it. */
    public final double least(double rowDegree) {
        judge(rowDegree);
        return low;
    }

    /** The degree as a value, or null where an error leaves it open. */
    public final @Nullable Node asValue(double rowDegree) {
        judge(rowDegree);
        return low == high ? NodeValue.makeDouble(low).asNode() : null;
    }

    /** NaN stands for an error. */
    final void set(double degree) {
        boolean error = Double.isNaN(degree);
        low = error ? 0 : degree;
        high = error ? 1 : degree;
    }

    /** From a function of the row's degree that gives a degree, or NaN for an error. */
    public static Grade of(DoubleUnaryOperator degree) {
        return new Grade() {
            @Override
            void judge(double rowDegree) {
                set(degree.applyAsDouble(rowDegree));
            }
        };
    }

    public static Grade not(Grade operand) {
        return new Grade() {
            @Override
            void judge(double rowDegree) {
                operand.judge(rowDegree);
                low = Degrees.not(operand.high);
                high = Degrees.not(operand.low);
            }
        };
    }

    public static Grade and(Logic logic, Grade[] operands) {
        return new Grade() {
            @Override
            void judge(double rowDegree) {
                set(1);
                for (int i = 0; i < operands.length && high > 0; i++) {
                    operands[i].judge(rowDegree);
                    low = logic.and(low, operands[i].low);
                    high = logic.and(high, operands[i].high);
                }
            }
        };
    }

    public static Grade or(Logic logic, Grade[] operands) {
        return new Grade() {
            @Override
            void judge(double rowDegree) {
                set(0);
                for (int i = 0; i < operands.length && low < 1; i++) {
                    operands[i].judge(rowDegree);
                    low = logic.or(low, operands[i].low);
                    high = logic.or(high, operands[i].high);
                }
            }
        };
    }

    public static Grade blend(Blend blend, Grade[] operands) {
        double[] lows = new double[operands.length];
        double[] highs = new double[operands.length];
        return new Grade() {
            @Override
            void judge(double rowDegree) {
                for (int i = 0; i < operands.length; i++) {
                    operands[i].judge(rowDegree);
                    lows[i] = operands[i].low;
                    highs[i] = operands[i].high;
                }
                low = blend.extreme(lows, highs);
                high = Arrays.equals(lows, highs) ? low : blend.extreme(highs, lows);
            }
        };
    }
}
