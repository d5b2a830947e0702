package org.furql.internal.row;

import org.furql.internal.score.Degrees;

/** The least degree that is still of use. Rows only lose degree, so a step drops those that fall below it. */
public final class Floor {
    private final double lowest;
    private double level;

    /** A floor that only rows of degree 0 fall below. */
    public Floor() {
        this(Degrees.TOLERANCE);
    }

    public Floor(double level) {
        this.lowest = level;
        this.level = level;
    }

    /** The level that it starts at, and is never set below. */
    public double lowest() {
        return lowest;
    }

    public double level() {
        return level;
    }

    public void set(double newLevel) {
        level = newLevel;
    }

    /** Hands the row to the step unless it has fallen below, and tells whether more rows are wanted. */
    public boolean pass(double degree, Step next) {
        return degree < level || next.accept(degree);
    }
}
