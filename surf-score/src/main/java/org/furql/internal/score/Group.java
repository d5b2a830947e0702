package org.furql.internal.score;

import java.util.Arrays;

/** A quantifier's view of one group: each distinct x once, with its best degrees for B and A. */
public record Group(double[] degreesB, double[] degreesA) {
    public Group {
        if (degreesB.length != degreesA.length) {
            throw new IllegalArgumentException(degreesB.length + " degrees for B but " + degreesA.length + " for A");
        }
        for (int x = 0; x < degreesB.length; x++) {
            if (!(degreesB[x] > 0 && degreesB[x] <= 1 && degreesA[x] >= 0 && degreesA[x] <= 1)) {
                throw new IllegalArgumentException("not a member's degrees: B " + degreesB[x] + ", A " + degreesA[x]);
            }
        }
    }

    /** The members in a range of two arrays, which are those whose degree for B is above 0. */
    public static Group among(double[] allB, double[] allA, int from, int until) {
        double[] degreesB = new double[until - from];
        double[] degreesA = new double[until - from];
        int size = 0;
        for (int x = from; x < until; x++) {
            degreesB[size] = allB[x];
            degreesA[size] = allA[x];
            size += allB[x] > 0 ? 1 : 0;
        }
        return size == degreesB.length
                ? new Group(degreesB, degreesA)
                : new Group(Arrays.copyOf(degreesB, size), Arrays.copyOf(degreesA, size));
    }

    public int size() {
        return degreesB.length;
    }

    /** For each x, how far "x is B" implies "x is A". */
    double[] implications() {
        double[] implications = new double[size()];
        for (int x = 0; x < implications.length; x++) {
            implications[x] = Degrees.implies(degreesB[x], degreesA[x]);
        }
        return implications;
    }

    /** What sums are divided by before the quantifier reads them. */
    double scaleFor(Quantifier quantifier) {
        return quantifier.relative() && size() > 0 ? Sum.of(degreesB) : 1;
    }
}
