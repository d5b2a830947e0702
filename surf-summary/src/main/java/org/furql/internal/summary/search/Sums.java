package org.furql.internal.summary.search;

/** Sigma-counts of columns of degrees. */
final class Sums {
    private Sums() {}

    static double of(float[] degrees) {
        double sum = 0;
        for (float degree : degrees) {
            sum += degree;
        }
        return sum;
    }

    static double ofLeast(float[] first, float[] second) {
        double sum = 0;
        for (int x = 0; x < first.length; x++) {
            sum += first[x] < second[x] ? first[x] : second[x];
        }
        return sum;
    }

    static float[] least(float[] first, float[] second) {
        float[] least = new float[first.length];
        for (int x = 0; x < least.length; x++) {
            least[x] = Math.min(first[x], second[x]);
        }
        return least;
    }

    /** 1 wherever the degree is above 0. */
    static float[] support(float[] degrees) {
        float[] support = new float[degrees.length];
        for (int x = 0; x < support.length; x++) {
            support[x] = Math.signum(degrees[x]);
        }
        return support;
    }

    /** The Jaccard index of two fuzzy sets. */
    static double likeness(float[] first, float[] second) {
        double both = ofLeast(first, second);
        return both == 0 ? 0 : both / (of(first) + of(second) - both);
    }
}
