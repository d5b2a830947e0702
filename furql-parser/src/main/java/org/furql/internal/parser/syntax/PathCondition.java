package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.furql.internal.parser.source.Spelling;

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
        DISTANCE;

        private static final Map<String, Measure> NAMES =
                Map.of("LENGTH", LENGTH, "ST", STRENGTH, "STRENGTH", STRENGTH, "HOPS", HOPS, "DISTANCE", DISTANCE);

        /** By its name in any letter case. */
        public static Optional<Measure> named(String word) {
            return Optional.ofNullable(NAMES.get(word.toUpperCase(Locale.ROOT)));
        }

        /** What to tell of a word that names none. */
        public static String mendFor(String word) {
            return Spelling.didYouMean(word, NAMES.keySet()) + "A path has a LENGTH, ST, HOPS and DISTANCE.";
        }
    }

    /** {@code measure IS [VERY | SOMEWHAT]… term}. */
    record Is(Measure measure, List<Expression.Is.Hedge> hedges, Name term) implements PathCondition {}

    /** {@code measure operator number}, with one of the six comparisons. */
    record Comparison(Measure measure, BuiltIn operator, double number) implements PathCondition {
        /** By their spelling. */
        public static final Map<String, BuiltIn> OPERATORS = Map.of(
                "=",
                BuiltIn.EQUAL,
                "!=",
                BuiltIn.NOT_EQUAL,
                "<>",
                BuiltIn.NOT_EQUAL,
                "<",
                BuiltIn.LESS,
                "<=",
                BuiltIn.LESS_OR_EQUAL,
                ">",
                BuiltIn.GREATER,
                ">=",
                BuiltIn.GREATER_OR_EQUAL);
    }

    /** Two operands or more. */
    record And(List<PathCondition> operands) implements PathCondition {}

    /** Two operands or more. */
    record Or(List<PathCondition> operands) implements PathCondition {}

    /** {@code !} or NOT, and also the NOT of {@code IS NOT}. */
    record Not(PathCondition operand) implements PathCondition {}
}
