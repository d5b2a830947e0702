package org.furql.internal.summary.search;

import org.furql.internal.summary.feature.Feature;

/** A feature's degree for each member of a sample, and what chance would make of it. */
final class FeatureColumn {
    final Facet facet;
    final Feature feature;
    final float[] degrees;

    /** The feature's share among the members. */
    final double base;

    /** For each band of degrees, the chance that one draw reaches it. */
    private final double[] reach = new double[Facet.LEVELS];

    FeatureColumn(Facet facet, Feature feature, double[] ofHolders, double allDraws, float[] weights) {
        this.facet = facet;
        this.feature = feature;
        degrees = facet.holders.fold(ofHolders);
        base = Sums.ofLeast(weights, degrees) / Sums.of(weights);
        for (double degree : ofHolders) {
            for (int level = 0; level < degree * Facet.LEVELS; level++) {
                reach[level] += Math.min(1, degree * Facet.LEVELS - level) / allDraws;
            }
        }
    }

    /**
     * For each member, the mean of min(its cap, its degree) if the attribute's values were dealt anew among the
     * holders. A member with many neighbours is then likely to have one with the trait, and a member without the
     * attribute stays without it.
     */
    double[] expected(float[] caps) {
        byte[] exposure = facet.exposure();
        double[][] anyReaches = new double[Facet.LEVELS][Byte.MAX_VALUE + 1];
        for (int level = 0; level < Facet.LEVELS; level++) {
            for (int draws = 1; draws <= Byte.MAX_VALUE; draws++) {
                anyReaches[level][draws] = 1 - (1 - anyReaches[level][draws - 1]) * (1 - Math.min(1, reach[level]));
            }
        }
        double[] expected = new double[caps.length];
        for (int x = 0; x < caps.length; x++) {
            double bands = caps[x] * Facet.LEVELS;
            for (int level = 0; level < bands; level++) {
                expected[x] += Math.min(1, bands - level)
                        * anyReaches[level][exposure[x * Facet.LEVELS + level]]
                        / Facet.LEVELS;
            }
        }
        return expected;
    }

    /** The Jaccard index of the two as fuzzy sets. */
    double likeness(FeatureColumn other) {
        return Sums.likeness(degrees, other.degrees);
    }
}
