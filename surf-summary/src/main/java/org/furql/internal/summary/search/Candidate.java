package org.furql.internal.summary.search;

import java.util.List;

/**
 * A claim on a sample, with the columns that it was read from.
 *
 * @param given those of B
 */
record Candidate(Claim claim, List<FeatureColumn> given, FeatureColumn found) {
    boolean isPositive() {
        return claim.share() > claim.base();
    }

    /** μB for each member. */
    float[] members(float[] weights) {
        return given.stream().map(column -> column.degrees).reduce(weights, Sums::least);
    }

    /** Whether the two say nearly the same, in either direction, though by other attributes. */
    boolean resembles(Candidate other, float[] weights, double likeness) {
        float[] own = members(weights);
        float[] others = other.members(weights);
        return (found.likeness(other.found) > likeness && Sums.likeness(own, others) > likeness)
                || (Sums.likeness(own, other.found.degrees) > likeness
                        && Sums.likeness(others, found.degrees) > likeness);
    }
}
