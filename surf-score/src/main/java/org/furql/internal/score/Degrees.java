package org.furql.internal.score;

/** Degrees are doubles from 0 to 1. These are the connectives over them, and the tolerance that they are read with. */
public final class Degrees {
    /** A degree below this is 0, and a degree this close to a cut or a quantifier's step reaches it. */
    public static final double TOLERANCE = 1e-9;

    private Degrees() {}

    public static double and(double a, double b) {
        return Math.min(a, b);
    }

    public static double or(double a, double b) {
        return Math.max(a, b);
    }

    public static double not(double degree) {
        return 1 - degree;
    }

    /** Kleene-Dienes implication. */
    public static double implies(double premise, double conclusion) {
        return Math.max(1 - premise, conclusion);
    }

    /** The least degree that survives the cut. */
    public static double floorOf(double cut) {
        return Math.max(TOLERANCE, cut - TOLERANCE);
    }
}
