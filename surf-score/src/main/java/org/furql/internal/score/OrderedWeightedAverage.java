package org.furql.internal.score;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Yager's OWA interpretation (formula 4 of Pivert, Slama and Thion, FUZZ-IEEE 2017): the implications, largest first,
 * each weighted by how much the quantifier grows over the next smallest degree of B. Two sorts: O(n log n).
 */
final class OrderedWeightedAverage {
    private final double[] degreesB;
    private final double[] implications;
    private final double scale;

    OrderedWeightedAverage(Group group, double scale) {
        this.degreesB = group.degreesB().clone();
        this.implications = group.implications();
        this.scale = scale;
        Arrays.sort(degreesB);
        Arrays.sort(implications);
    }

    double truth(DoubleUnaryOperator increasing) {
        double reached = increasing.applyAsDouble(0);
        Sum truth = new Sum();
        truth.add(reached);
        Sum covered = new Sum();
        for (int i = 0; i < degreesB.length; i++) {
            covered.add(degreesB[i]);
            double next = increasing.applyAsDouble(covered.value() / scale);
            truth.add((next - reached) * implications[implications.length - 1 - i]);
            reached = next;
        }
        return truth.value();
    }
}
