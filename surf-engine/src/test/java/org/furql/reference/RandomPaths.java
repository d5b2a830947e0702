package org.furql.reference;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes path expressions over the links of {@link RandomData}. */
final class RandomPaths {
    static final String TERMS = Stream.of(
                    "DEFINEDESC short AS (2, 6)",
                    "DEFINEASC long AS (1, 5)",
                    "DEFINE moderate AS (1, 3, 4, 8)",
                    "DEFINE bounded AS (2, 2, 4, 4)",
                    "DEFINEDESC weak AS (0.375, 0.875)",
                    "DEFINEASC strong AS (0.125, 0.625)",
                    "DEFINE fair AS (0, 0.5, 0.625, 1.125)",
                    "DEFINE firm AS (0.375, 0.375, 0.75, 0.75)")
            .map(line -> Draft.optional(line + "\n"))
            .collect(Collectors.joining());

    private static final List<Construct> MEASURES =
            List.of(Construct.LENGTH, Construct.STRENGTH, Construct.HOPS, Construct.DISTANCE);

    private final Dice dice;

    /** Whether degrees must be free of rounding, which rules out a length on a slope. */
    private final boolean exact;

    RandomPaths(Dice dice, boolean exact) {
        this.dice = dice;
        this.exact = exact;
    }

    String path(int depth) {
        if (depth == 0) {
            return step();
        }
        int inner = depth - 1;
        return switch (dice.below(12)) {
            case 0, 1 ->
                dice.note(
                        Construct.SEQUENCE,
                        dice.noteIfHolds(
                                Construct.PATH_CONDITION, Construct.CONDITION_IN_SEQUENCE, () -> several("/", inner)));
            case 2 -> dice.note(Construct.ALTERNATIVE, several("|", inner));
            case 3 -> dice.note(Construct.INVERSE, "(" + Draft.optional("^") + path(inner) + ")");
            case 4, 5, 6 -> repeated(inner);
            case 7 -> conditioned(repeated(0));
            default ->
                dice.noteIfHolds(
                                Construct.PATH_CONDITION,
                                Construct.NESTED_CONDITION,
                                () -> dice.chance(65) ? repeated(inner) : path(inner))
                        .transform(this::conditioned);
        };
    }

    private String conditioned(String path) {
        return dice.note(Construct.PATH_CONDITION, "(" + path + Draft.optional(" | " + condition(2)) + ")");
    }

    private String several(String operator, int depth) {
        String first = dice.chance(25) ? Draft.optional(path(depth) + operator) : "";
        return "(" + first + path(depth) + Draft.optional(operator + path(depth)) + ")";
    }

    private String repeated(int depth) {
        int least = dice.below(4);
        String times = switch (dice.below(10)) {
            case 0 -> dice.note(Construct.ZERO_OR_ONE, "?");
            case 1, 2 -> dice.note(Construct.ZERO_OR_MORE, "*");
            case 3 -> dice.note(Construct.EXACT_COUNT, "{" + least + "}");
            case 4 -> dice.note(Construct.COUNT_RANGE, "{" + least + "," + (least + dice.below(4)) + "}");
            case 5 -> dice.note(Construct.LEAST_COUNT, "{" + least + ",}");
            default -> dice.note(Construct.ONE_OR_MORE, "+");
        };
        return "(" + dice.noteIfHolds(Construct.PATH_CONDITION, Construct.REPEATED_CONDITION, () -> path(depth))
                + Draft.optional(times) + ")";
    }

    private String step() {
        String link = dice.pick(RandomData.LINKS);
        String other = dice.pick(RandomData.LINKS);
        return switch (dice.below(14)) {
            case 0 -> dice.note(Construct.WILDCARD, "_");
            case 1 ->
                dice.note(
                        Construct.NEGATED_SET,
                        "!"
                                + dice.pick(
                                        link,
                                        "^" + link,
                                        "(" + link + "|" + other + ")",
                                        "(" + link + "|^" + other + ")"));
            case 2, 3 -> dice.note(Construct.INVERSE, "(" + Draft.optional("^") + link + ")");
            case 4, 5 -> dice.note(Construct.ALTERNATIVE, "(" + link + Draft.optional("|" + other) + ")");
            default -> link;
        };
    }

    private String condition(int depth) {
        return switch (dice.below(depth == 0 ? 7 : 12)) {
            case 7, 8 -> dice.note(Construct.AND, connect(dice.pick(" && ", " AND "), depth - 1));
            case 9, 10 -> dice.note(Construct.OR, connect(dice.pick(" || ", " OR "), depth - 1));
            case 11 ->
                dice.note(Construct.NOT, Draft.optional(dice.pick("!", "NOT ")) + "(" + condition(depth - 1) + ")");
            default -> atom(dice.pick(MEASURES));
        };
    }

    private String connect(String operator, int depth) {
        return "(" + condition(depth) + Draft.optional(operator + condition(depth)) + ")";
    }

    private String atom(Construct measure) {
        boolean strength = measure == Construct.STRENGTH;
        String name = dice.note(measure, strength ? dice.pick("ST", "STRENGTH") : measure.name());
        if (dice.chance(35, Construct.COMPARISON)) {
            return name
                    + dice.pick(" = ", " != ", " < ", " <= ", " <= ", " > ", " >= ", " >= ")
                    + (strength
                            ? dice.pick("0.25", "0.5", "0.6", "0.75", "1")
                            : dice.pick("0", "1", "2", "3", "3.6", "4", "4", "5"));
        }
        boolean slopes = !exact || strength || measure == Construct.HOPS;
        String term = switch (slopes ? dice.below(7) : 0) {
            case 0 -> dice.note(Construct.STEP, strength ? "firm" : "bounded");
            case 1, 2 -> dice.note(Construct.RISING_TERM, strength ? "strong" : "long");
            case 3, 4 -> dice.note(Construct.PEAKED_TERM, strength ? "fair" : "moderate");
            default -> dice.note(Construct.FALLING_TERM, strength ? "weak" : "short");
        };
        return new RandomConditions(dice).is(name, term);
    }
}
