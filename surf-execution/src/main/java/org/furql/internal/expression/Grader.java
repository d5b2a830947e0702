package org.furql.internal.expression;

import org.furql.internal.batch.Batch;
import org.furql.internal.score.Logic;

/**
 * A condition, ready to give degrees to the rows of a batch. An error stands for anything from 0 to 1, so each row gets
 * an interval.
 */
public abstract class Grader {
    final double[] low;
    final double[] high;

    Grader(int capacity) {
        low = new double[capacity];
        high = new double[capacity];
    }

    /** Fills the intervals. It leaves the batch as it is. */
    public abstract void grade(Batch rows);

    /** Lowers each row to the least degree that it may have. */
    void lower(Batch rows, Logic logic) {
        grade(rows);
        logic.and(rows.degrees(), 0, low, rows.size());
    }

    /** By row, the least degree that it may have. */
    public final double[] low() {
        return low;
    }

    public final double[] high() {
        return high;
    }

    /** NaN stands for an error. */
    final void set(int row, double degree) {
        boolean error = Double.isNaN(degree);
        low[row] = error ? 0 : degree;
        high[row] = error ? 1 : degree;
    }

    /** Sets the intervals of a batch's rows. */
    @FunctionalInterface
    interface Rule {
        void apply(Batch rows, Grader grades);
    }

    static Grader of(int capacity, Rule rule) {
        return new Grader(capacity) {
            @Override
            public void grade(Batch rows) {
                rule.apply(rows, this);
            }
        };
    }
}
