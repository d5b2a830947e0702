package org.furql.internal.bench.peers;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.furql.Interpretation;

/** One group's members with their degrees for B and A, in primitive arrays that can serve group after group. */
final class Members {
    private double[] degreesB = new double[4];
    private double[] degreesA = new double[4];
    private int size;

    /** Gives the new member's place. */
    int add(double b, double a) {
        if (size == degreesB.length) {
            degreesB = Arrays.copyOf(degreesB, 2 * size);
            degreesA = Arrays.copyOf(degreesA, 2 * size);
        }
        degreesB[size] = b;
        degreesA[size] = a;
        return size++;
    }

    /** Keeps the better of the member's degrees and these. */
    void raise(int place, double b, double a) {
        degreesB[place] = Math.max(degreesB[place], b);
        degreesA[place] = Math.max(degreesA[place], a);
    }

    /** The degree of an answer without a quantifier, whose rows are all B. */
    double best() {
        double best = 0;
        for (int i = 0; i < size; i++) {
            best = Math.max(best, degreesB[i]);
        }
        return best;
    }

    /** The truth of "Q of the B are A" for a relative Q that rises from 0. This empties the group. */
    double drain(Ramp quantifier, Interpretation interpretation) {
        double total = 0;
        double both = 0;
        for (int i = 0; i < size; i++) {
            total += degreesB[i];
            both += Math.min(degreesB[i], degreesA[i]);
        }
        double truth = total == 0
                ? 0
                : switch (interpretation) {
                    case ZADEH -> quantifier.degree(both / total);
                    case OWA -> owa(quantifier, total);
                    case DECOMPOSITION -> decomposition(quantifier, total);
                };
        size = 0;
        return truth;
    }

    private double owa(Ramp quantifier, double total) {
        double[] implications = implications();
        Arrays.sort(implications, 0, size);
        Arrays.sort(degreesB, 0, size);
        double truth = 0;
        double sum = 0;
        double before = 0;
        for (int i = 0; i < size; i++) {
            sum += degreesB[i];
            double reached = quantifier.degree(sum / total);
            truth += (reached - before) * implications[size - 1 - i];
            before = reached;
        }
        return truth;
    }

    private double decomposition(Ramp quantifier, double total) {
        double[] implications = implications();
        DoubleArrays.quickSort(implications, degreesB, 0, size);
        double truth = 0;
        double sum = 0;
        for (int i = size - 1; i >= 0; i--) {
            sum += degreesB[i];
            truth = Math.max(truth, Math.min(quantifier.degree(sum / total), implications[i]));
        }
        return truth;
    }

    /** They take the place of A's degrees. */
    private double[] implications() {
        for (int i = 0; i < size; i++) {
            degreesA[i] = Math.max(1 - degreesB[i], degreesA[i]);
        }
        return degreesA;
    }
}
