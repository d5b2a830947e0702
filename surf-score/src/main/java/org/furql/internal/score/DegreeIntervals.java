package org.furql.internal.score;

import java.util.Arrays;
import java.util.List;

/**
 * The degrees of a condition for some rows, and the rules by which connectives combine them. An error stands for
 * anything from 0 to 1, so each row has an interval.
 */
public class DegreeIntervals {
    private final double[] low;
    private final double[] high;

    public DegreeIntervals(int rows) {
        low = new double[rows];
        high = new double[rows];
    }

    /** By row, the least degree that it may have. */
    public final double[] low() {
        return low;
    }

    /** By row, the greatest. */
    public final double[] high() {
        return high;
    }

    /** NaN stands for an error. */
    public final void set(int row, double degree) {
        boolean error = Double.isNaN(degree);
        low[row] = error ? 0 : degree;
        high[row] = error ? 1 : degree;
    }

    /** Takes in one more operand of a conjunction, and tells whether a further one could still change the row. */
    public final boolean and(int row, DegreeIntervals operand, int operandRow, Logic logic) {
        low[row] = logic.and(low[row], operand.low[operandRow]);
        high[row] = logic.and(high[row], operand.high[operandRow]);
        return high[row] > 0;
    }

    /** The same for a disjunction. */
    public final boolean or(int row, DegreeIntervals operand, int operandRow, Logic logic) {
        low[row] = logic.or(low[row], operand.low[operandRow]);
        high[row] = logic.or(high[row], operand.high[operandRow]);
        return low[row] < 1;
    }

    /** Sets the first rows to the negation of an operand's. */
    public final void negate(DegreeIntervals operand, int rows) {
        for (int row = 0; row < rows; row++) {
            low[row] = Degrees.not(operand.high[row]);
            high[row] = Degrees.not(operand.low[row]);
        }
    }

    /** Sets the first rows to what a compensating connective makes of its operands'. */
    public final void blend(Blend blend, List<? extends DegreeIntervals> operands, int rows) {
        double[] lows = new double[operands.size()];
        double[] highs = new double[operands.size()];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < lows.length; i++) {
                lows[i] = operands.get(i).low()[row];
                highs[i] = operands.get(i).high()[row];
            }
            low[row] = blend.extreme(lows, highs);
            high[row] = Arrays.equals(lows, highs) ? low[row] : blend.extreme(highs, lows);
        }
    }
}
