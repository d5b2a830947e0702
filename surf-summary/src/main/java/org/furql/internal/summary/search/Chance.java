package org.furql.internal.summary.search;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Tests whether a feature goes with some members more or less than chance allows. Chance deals the attribute's values
 * anew among its holders, and leaves the edges as they are. Members that share a holder then rise and fall together, so
 * they count as one cluster, and a hub's single value proves nothing. The probability is bounded by Chernoff's method.
 */
final class Chance {
    private static final int SEARCH_STEPS = 30;

    /** What each cluster could contribute at most, and would on average. */
    private final double[] ranges;

    private final double[] means;
    private final double observed;
    private final double expected;

    /**
     * The sum that is tested is that of min(cap, degree) over the members.
     *
     * @param within where the statement adds to a simpler one, the members of that, among whom the feature's own rate
     *     is taken for granted
     */
    Chance(FeatureColumn dealt, float[] caps, Optional<float[]> within) {
        double rate = within.map(members -> Sums.ofLeast(members, dealt.degrees)
                        / Math.max(
                                Double.MIN_NORMAL,
                                DoubleStream.of(dealt.expected(members)).sum()))
                .orElse(1.0);
        double[] each = dealt.expected(caps);
        int[] clusters = dealt.facet.holders.clusters;
        ranges = new double[dealt.facet.holders.ids.length];
        means = new double[ranges.length];
        for (int x = 0; x < caps.length; x++) {
            if (each[x] > 0) {
                ranges[clusters[x]] += caps[x];
                means[clusters[x]] += Math.min(caps[x], rate * each[x]);
            }
        }
        observed = Sums.ofLeast(caps, dealt.degrees);
        expected = DoubleStream.of(means).sum();
    }

    /** How far the sum lies above what chance would give on average. */
    double excess() {
        return observed - expected;
    }

    /** Whether chance goes as far in that direction with a probability of at most e to the minus this power. */
    boolean isRarerThan(double exponent) {
        double squares = DoubleStream.of(ranges).map(range -> range * range).sum();
        if (squares == 0 || 2 * excess() * excess() / squares >= exponent) {
            // Hoeffding's bound is enough.
            return squares > 0;
        }
        int[] clusters = IntStream.range(0, ranges.length)
                .filter(cluster -> ranges[cluster] > 0)
                .toArray();
        // The bound's exponent is concave in the tilt, so a search by thirds finds its top.
        double low = 0;
        double high = Math.copySign(30 * DoubleStream.of(ranges).sum() / squares, excess());
        for (int step = 0; step < SEARCH_STEPS; step++) {
            double near = exponentAt(low + (high - low) / 3, clusters);
            double far = exponentAt(high - (high - low) / 3, clusters);
            if (Math.max(near, far) >= exponent) {
                return true;
            } else if (near < far) {
                low += (high - low) / 3;
            } else {
                high -= (high - low) / 3;
            }
        }
        return false;
    }

    /** A cluster varies most where it gives all or nothing. */
    private double exponentAt(double tilt, int[] clusters) {
        double exponent = tilt * observed;
        for (int cluster : clusters) {
            double all = Math.min(1, means[cluster] / ranges[cluster]);
            double power = tilt * ranges[cluster];
            exponent -= power > 0
                    ? power + Math.log(all + (1 - all) * Math.exp(-power))
                    : Math.log(1 - all + all * Math.exp(power));
        }
        return Double.isFinite(exponent) ? exponent : 0;
    }
}
