package org.furql.internal.parser.syntax;

import java.util.List;

/** What follows the bar in {@code (path | condition)}. */
public sealed interface PathCondition {
    /** What can be measured of a path. */
    enum Measure {
        /** The sum of 1/degree over its edges. */
        LENGTH,
        /** Its weakest edge's degree, and 1 for the empty path. */
        STRENGTH,
        /** Its number of edges. */
        HOPS,
        /** The least length of any path that matches the same expression between the same nodes. */
        DISTANCE
    }

    /** {@code measure IS [VERY | SOMEWHAT]… term}. */
    record Is(Measure measure, List<Expression.Is.Hedge> hedges, Name term) implements PathCondition {}

    /** {@code measure operator number}, with one of the six comparisons. */
    record Comparison(Measure measure, BuiltIn operator, double number) implements PathCondition {}

    /** Two operands or more. */
    record And(List<PathCondition> operands) implements PathCondition {}

    /** Two operands or more. */
    record Or(List<PathCondition> operands) implements PathCondition {}

    /** {@code !} or NOT, and also the NOT of {@code IS NOT}. */
    record Not(PathCondition operand) implements PathCondition {}
}
