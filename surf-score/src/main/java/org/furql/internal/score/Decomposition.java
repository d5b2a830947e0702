package org.furql.internal.score;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Yager's interpretation by decomposition (formulas 2 and 3 of Pivert, Slama and Thion, FUZZ-IEEE 2017). The best
 * subset is always "every x whose implication reaches some level", so only n subsets are tried: O(n log n).
 */
final class Decomposition {
    /** The implications, ascending. */
    private final double[] levels;
    /** For each level, the share of B whose implication reaches it. */
    private final double[] amounts;

    Decomposition(Group group, double scale) {
        double[] implications = group.implications();
        levels = implications.clone();
        Arrays.sort(levels);
        // Equal implications are found at one place, which is all that a level needs.
        Sum[] weights = new Sum[levels.length];
        Arrays.setAll(weights, level -> new Sum());
        for (int x = 0; x < implications.length; x++) {
            weights[Arrays.binarySearch(levels, implications[x])].add(group.degreesB()[x]);
        }
        amounts = new double[levels.length];
        Sum covered = new Sum();
        for (int level = levels.length - 1; level >= 0; level--) {
            covered.add(weights[level].value());
            amounts[level] = covered.value() / scale;
        }
    }

    double truth(DoubleUnaryOperator increasing) {
        double best = increasing.applyAsDouble(0);
        for (int level = 0; level < levels.length; level++) {
            best = Math.max(best, Math.min(increasing.applyAsDouble(amounts[level]), levels[level]));
        }
        return best;
    }
}
