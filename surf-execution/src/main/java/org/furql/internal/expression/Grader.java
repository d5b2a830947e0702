package org.furql.internal.expression;

import org.furql.internal.batch.Batch;
import org.furql.internal.score.DegreeIntervals;
import org.furql.internal.score.Logic;

/** A condition, ready to give degrees to the rows of a batch. */
public abstract class Grader extends DegreeIntervals {
    Grader(int capacity) {
        super(capacity);
    }

    /** Fills the intervals. It leaves the batch as it is. */
    public abstract void grade(Batch rows);

    /** Lowers each row to the least degree that it may have. */
    void lower(Batch rows, Logic logic) {
        grade(rows);
        logic.and(rows.degrees(), 0, low(), rows.size());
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
