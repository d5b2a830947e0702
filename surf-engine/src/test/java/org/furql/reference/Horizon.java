package org.furql.reference;

import org.furql.internal.parser.syntax.PathCondition.Measure;

/**
 * How far the conditions around an expression can tell its walks apart. A condition is constant past its last
 * breakpoint, and going on makes no walk shorter. So two walks with the same ends, whose measures are each equal or
 * both past the horizon, fare alike in whatever encloses them. An edge has a length of 1 or more, so there are finitely
 * many such kinds of walk.
 */
record Horizon(double hops, double length, double strength) {
    /** Where there is no condition, only the ends matter. */
    static final Horizon NONE = new Horizon(0, 0, 0);

    record Kind(Walk.Place from, Walk.Place to, double hops, long length, double strength) {}

    /** The horizon that also serves a condition with this breakpoint. */
    Horizon past(Measure measure, double breakpoint) {
        double beyond = breakpoint + 0.01;
        return switch (measure) {
            case HOPS -> new Horizon(Math.max(hops, beyond), length, strength);
            case LENGTH, DISTANCE -> new Horizon(hops, Math.max(length, beyond), strength);
            case STRENGTH -> new Horizon(hops, length, Math.max(strength, beyond));
        };
    }

    Kind kindOf(Walk walk) {
        return new Kind(
                walk.from(),
                walk.to(),
                Math.min(walk.hops(), hops),
                Math.round(Math.min(walk.length(), length) / Row.TOLERANCE),
                Math.min(walk.strength(), strength));
    }
}
