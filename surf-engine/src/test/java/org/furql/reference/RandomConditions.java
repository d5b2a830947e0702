package org.furql.reference;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes conditions, values and quantified statements. */
final class RandomConditions {
    /** The slopes are powers of two wide, so that memberships are exact. */
    static final String TERMS = Stream.of(
                    "DEFINEDESC low AS (2, 10)",
                    "DEFINEASC high AS (0, 8)",
                    "DEFINE middling AS (-1, 3, 6, 14)",
                    "DEFINE stepped AS (2, 2, 7, 7)",
                    "DEFINEASC late AS (1992, 2008)",
                    "DEFINE liked AS { :n0 1, 7 0.5, 0.5 0.25, 4 0.75, \"5\" 0.125 }",
                    "DEFINEDESC early AS (\"1999-12-31\"^^xsd:date, \"2008-01-01\"^^xsd:date)")
            .map(line -> Draft.optional(line + "\n"))
            .collect(Collectors.joining());

    private static final List<String> PROPORTIONS = List.of("0", "0.2", "0.25", "0.5", "0.75", "0.8", "1");

    private final Dice dice;

    RandomConditions(Dice dice) {
        this.dice = dice;
    }

    String condition(Variables variables, int depth) {
        return switch (dice.below(depth == 0 ? 8 : 18)) {
            case 0, 1, 2 -> dice.note(Construct.CRISP_CONDITION, crisp(variables));
            case 8 -> dice.note(Construct.AND, connect("&&", variables, depth - 1));
            case 9, 10 -> dice.note(Construct.OR, connect("||", variables, depth - 1));
            case 11 -> dice.note(Construct.NOT, Draft.optional("!") + "(" + condition(variables, depth - 1) + ")");
            case 12 -> dice.note(Construct.EXISTS, exists(variables, depth - 1));
            case 13, 14 -> dice.note(Construct.NOT_EXISTS, Draft.optional("NOT ") + exists(variables, depth - 1));
            case 15, 16 -> blend(variables, depth - 1);
            case 17 ->
                dice.note(
                        Construct.OF,
                        dice.pick("q0", "q1") + " OF (" + condition(variables, depth - 1) + ", "
                                + condition(variables, 0) + ", " + condition(variables, 0) + ")"
                                + dice.pick("", " USING OWA", " USING DECOMPOSITION"));
            default -> variables.values().isEmpty() && dice.chance(85) ? crisp(variables) : is(number(variables));
        };
    }

    private String blend(Variables variables, int depth) {
        Construct kind = dice.pick(List.of(Construct.MEAN, Construct.WMEAN, Construct.WMIN, Construct.WMAX));
        return dice.note(
                kind,
                Stream.of(depth, 0)
                        .map(each -> (kind == Construct.MEAN ? "" : dice.pick("1", "0.5", "0.25") + ", ")
                                + condition(variables, each))
                        .collect(Collectors.joining(", ", kind + "(", ")")));
    }

    /** Mostly none. */
    String logic() {
        return dice.chance(35)
                ? Draft.optional("LOGIC "
                        + (dice.chance(50)
                                ? dice.note(Construct.PRODUCT, "PRODUCT")
                                : dice.note(Construct.LUKASIEWICZ, "LUKASIEWICZ"))
                        + "\n")
                : "";
    }

    private String connect(String operator, Variables variables, int depth) {
        return "(" + condition(variables, depth) + Draft.optional(" " + operator + " " + condition(variables, depth))
                + ")";
    }

    private String exists(Variables variables, int depth) {
        return dice.noteIfHolds(
                Construct.PATH,
                Construct.PATH_IN_EXISTS,
                () -> "EXISTS { " + new RandomPatterns(dice, true).group(variables, new Variables(), depth) + "}");
    }

    String is(String value) {
        if (dice.used().contains(Construct.FITTED_TERM) && dice.chance(50)) {
            return is(value, "fitted");
        }
        if (dice.chance(15)) {
            return is(
                    value,
                    dice.chance(50)
                            ? dice.note(Construct.LISTED_TERM, "liked")
                            : dice.note(Construct.DATE_TERM, "early"));
        }
        return is(value, dice.pick("low", "low", "high", "high", "middling", "middling", "stepped", "late"));
    }

    String is(String value, String term) {
        String not = dice.chance(20, Construct.IS_NOT) ? "NOT " : "";
        String hedges =
                dice.chance(25, Construct.HEDGE) ? dice.pick("VERY ", "SOMEWHAT ", "VERY VERY ", "VERY SOMEWHAT ") : "";
        return dice.note(Construct.TERM, value + " IS " + Draft.optional(not) + Draft.optional(hedges) + term);
    }

    private String crisp(Variables variables) {
        String node = variable(variables.nodes(), RandomPatterns.NODE_VARIABLES);
        return switch (dice.below(variables.values().isEmpty() ? 5 : 11)) {
            case 0 -> node + dice.pick(" = ", " != ", " != ") + dice.pick(RandomData.NODES);
            case 1 ->
                node + dice.pick(" = ", " != ", " != ") + variable(variables.nodes(), RandomPatterns.NODE_VARIABLES);
            case 2 ->
                dice.pick("", "", "!") + "BOUND(" + variable(variables.all(), RandomPatterns.VALUE_VARIABLES) + ")";
            case 3 ->
                node + dice.pick(" IN (", " NOT IN (") + dice.pick(RandomData.NODES) + ", "
                        + dice.pick(RandomData.NODES) + ")";
            case 4 -> "STR(" + node + ") > \"" + RandomData.NAMESPACE + "n1\"";
            case 5 -> number(variables) + dice.pick(" = ", " != ", " < ", " >= ") + number(variables);
            case 6 ->
                dice.note(
                        Construct.CONDITION_AS_VALUE,
                        "(" + is(number(variables)) + ") " + dice.pick("<", ">") + " 0.43");
            case 7 -> dice.chance(50) ? number(variables) : "isNumeric(" + number(variables) + ")";
            default ->
                number(variables)
                        + dice.pick(" = ", " != ", " < ", " <= ", " > ", " >= ")
                        + dice.pick("2", "4", "7", "7.0");
        };
    }

    private String number(Variables variables) {
        if (dice.laterChance(5, Construct.SIMILARITY)) {
            return "(8 * fz:similarity("
                    + dice.pick("STR(%s)", "%s").formatted(variable(variables.all(), RandomPatterns.NODE_VARIABLES))
                    + ", \"Five, n1\"))";
        }
        String value = variable(variables.values(), RandomPatterns.VALUE_VARIABLES);
        return switch (dice.below(12)) {
            case 0 -> value + Draft.optional(" + 1");
            case 1 -> value + Draft.optional(" * 2");
            case 2 -> "COALESCE(" + value + ", 3)";
            default -> value;
        };
    }

    /** An expression for BIND or SELECT. */
    String value(Variables variables) {
        return switch (dice.below(5)) {
            case 0, 1 -> dice.note(Construct.CONDITION_AS_VALUE, condition(variables, 1));
            case 2 -> "IF(" + crisp(variables) + ", " + number(variables) + ", 5)";
            default -> number(variables);
        };
    }

    private String variable(List<String> known, List<String> all) {
        return dice.pick(known.isEmpty() || dice.chance(4) ? all : known);
    }

    /** Declares the quantifier of that name. */
    String quantifier(String name) {
        boolean relative = dice.chance(60);
        String keyword = relative
                ? dice.note(Construct.RELATIVE, "DEFINEQRELATIVE")
                : dice.note(Construct.ABSOLUTE, "DEFINEQABSOLUTE");
        List<String> points = IntStream.generate(() -> dice.below(7))
                .limit(4)
                .sorted()
                .mapToObj(step -> relative ? PROPORTIONS.get(step) : Double.toString(step / 2.0))
                .toList();
        String shape = switch (dice.below(4)) {
            case 0 -> dice.note(Construct.PEAKED, " %s AS (%s, %s, %s, %s)");
            case 1 -> dice.note(Construct.FALLING, "DESC %s AS (%3$s, %5$s)");
            default -> dice.note(Construct.RISING, "ASC %s AS (%2$s, %4$s)");
        };
        return Draft.optional(
                keyword + shape.formatted(name, points.get(0), points.get(1), points.get(2), points.get(3)) + "\n");
    }

    /** A statement about a group of B's rows, in which the given variables are always bound. */
    String statement(List<String> bound, Variables b, int depth) {
        String x = bound.get(bound.size() - 1);
        String over = dice.chance(15, Construct.SEVERAL_X) ? String.join(" ", bound) : x;
        Variables around = b.copy();
        around.nodes().addAll(Collections.nCopies(b.nodes().size(), x));
        String pattern = dice.noteIfHolds(
                Construct.PATH,
                Construct.PATH_IN_A,
                () -> new RandomPatterns(dice, false).group(around, new Variables(), depth));
        Construct using = dice.pick(
                List.of(Construct.ZADEH, Construct.OWA, Construct.DECOMPOSITION, Construct.DEFAULT_INTERPRETATION));
        String quantifier = dice.laterChance(30, Construct.UNDECLARED_QUANTIFIER)
                ? dice.pick("most", "almostAll", "few", "aboutHalf", "share")
                : dice.pick("q0", "q1");
        return quantifier + "(" + over + ") ARE ( " + pattern + ")"
                + dice.note(using, using == Construct.DEFAULT_INTERPRETATION ? "" : " USING " + using);
    }
}
