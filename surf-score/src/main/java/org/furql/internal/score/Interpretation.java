package org.furql.internal.score;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The ways to give "Q B X are A" a truth. On crisp data they agree. */
public enum Interpretation {
    /** Zadeh's: the quantifier at the sigma-count of A, or at that of "A and B" over that of B. O(n). */
    ZADEH,
    /** Yager's ordered weighted average of the implications. O(n log n). */
    OWA,
    /** Yager's best crisp subset that is large enough and satisfies the implication. O(n log n). */
    DECOMPOSITION;

    /** The truth of the statement for one group. The logic gives the "and" of Zadeh's ratio. */
    public double truth(Quantifier quantifier, Group group, Logic logic) {
        return switch (this) {
            case ZADEH -> quantifier.degree(sigmaCount(quantifier, group, logic));
            case OWA -> byEdges(quantifier, new OrderedWeightedAverage(group, group.scaleFor(quantifier))::truth);
            case DECOMPOSITION -> byEdges(quantifier, new Decomposition(group, group.scaleFor(quantifier))::truth);
        };
    }

    private static double sigmaCount(Quantifier quantifier, Group group, Logic logic) {
        if (!quantifier.relative()) {
            return Sum.of(group.degreesA());
        }
        Sum both = new Sum();
        for (int x = 0; x < group.size(); x++) {
            both.add(logic.and(group.degreesA()[x], group.degreesB()[x]));
        }
        return both.value() / group.scaleFor(quantifier);
    }

    /** Yager's methods need an increasing quantifier, so "about half" is read as "at least … and not more than …". */
    private static double byEdges(Quantifier quantifier, ToDoubleFunction<DoubleUnaryOperator> method) {
        double enough = quantifier.shape().rises() ? method.applyAsDouble(quantifier::rise) : 1;
        double tooMany = quantifier.shape().falls() ? method.applyAsDouble(amount -> 1 - quantifier.fall(amount)) : 0;
        return Math.max(0, Math.min(enough, 1 - tooMany));
    }
}
