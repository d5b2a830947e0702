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
            case ZADEH ->
                quantifier.degree(sigmaCount(quantifier, group.degreesB(), group.degreesA(), 0, group.size(), logic));
            case OWA -> byEdges(quantifier, new OrderedWeightedAverage(group, group.scaleFor(quantifier))::truth);
            case DECOMPOSITION -> byEdges(quantifier, new Decomposition(group, group.scaleFor(quantifier))::truth);
        };
    }

    /**
     * The same for a group that is a range of two arrays. A place where B has degree 0 holds no member, and has 0 for A
     * too. Zadeh's needs no copy of the range, which matters where groups are many and small.
     */
    public double truth(Quantifier quantifier, double[] degreesB, double[] degreesA, int from, int until, Logic logic) {
        return this == ZADEH
                ? quantifier.degree(sigmaCount(quantifier, degreesB, degreesA, from, until, logic))
                : truth(quantifier, Group.among(degreesB, degreesA, from, until), logic);
    }

    /** The sum that Zadeh's interpretation counts: that of A for an absolute quantifier, and else that of "A and B". */
    public static double counted(Quantifier quantifier, Group group, Logic logic) {
        Sum counted = new Sum();
        for (int x = 0; x < group.size(); x++) {
            counted.add(
                    quantifier.relative() ? logic.and(group.degreesA()[x], group.degreesB()[x]) : group.degreesA()[x]);
        }
        return counted.value();
    }

    private static double sigmaCount(
            Quantifier quantifier, double[] degreesB, double[] degreesA, int from, int until, Logic logic) {
        Sum counted = new Sum();
        Sum all = new Sum();
        for (int x = from; x < until; x++) {
            counted.add(quantifier.relative() ? logic.and(degreesA[x], degreesB[x]) : degreesA[x]);
            all.add(degreesB[x]);
        }
        return quantifier.relative() && all.value() > 0 ? counted.value() / all.value() : counted.value();
    }

    /** Yager's methods need an increasing quantifier, so "about half" is read as "at least … and not more than …". */
    private static double byEdges(Quantifier quantifier, ToDoubleFunction<DoubleUnaryOperator> method) {
        double enough = quantifier.shape().rises() ? method.applyAsDouble(quantifier::rise) : 1;
        double tooMany = quantifier.shape().falls() ? method.applyAsDouble(amount -> 1 - quantifier.fall(amount)) : 0;
        return Math.max(0, Math.min(enough, 1 - tooMany));
    }
}
