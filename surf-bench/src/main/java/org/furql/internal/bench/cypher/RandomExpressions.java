package org.furql.internal.bench.cypher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expressions of a wanted kind, made by filling the holes of {@link Forms}. */
final class RandomExpressions {
    private static final Pattern HOLE = Pattern.compile("<([A-Z_]+)(?:\\+([a-z]))?>");
    private static final Map<String, Kind> LOCALS = Map.of("x", Kind.INT, "w", Kind.STRING);
    private static final Map<String, Kind> NEEDS =
            Map.of("<NODE>", Kind.NODE, "<PATTERN>", Kind.NODE, "<REL>", Kind.REL, "<PATH>", Kind.PATH);

    private static final List<String> FUNCTIONS = List.of("""
            abs sign floor ceil round sqrt exp log isNaN size isEmpty head last tail reverse keys properties labels \
            toInteger toFloat toBoolean toString toIntegerOrNull toFloatOrNull toBooleanOrNull toStringOrNull toUpper \
            trim""".split(" ", -1));

    private final Dice dice;

    RandomExpressions(Dice dice) {
        this.dice = dice;
    }

    /** An expression that nests forms at most as deep as given. */
    String of(Kind kind, Scope scope, int depth) {
        if (kind == Kind.NODE || kind == Kind.REL || kind == Kind.PATH) {
            return dice.of(scope.names(kind));
        }
        if (depth > 0 && dice.percent(75)) {
            return under(kind.name(), scope, depth - 1);
        }
        if (scope.has(kind) && dice.percent(55)) {
            return dice.of(scope.names(kind));
        }
        if (!usable(kind + " leaf", scope).isEmpty() && dice.percent(scope.has(Kind.NODE) ? 70 : 25)) {
            return under(kind + " leaf", scope, 0);
        }
        String literal = Literals.of(kind, dice);
        return literal.startsWith("-") ? "(" + literal + ")" : literal;
    }

    /** What follows WHERE. */
    String condition(Scope scope, int depth) {
        return dice.percent(40) ? under("WHERE", scope, Math.min(depth, 1) - 1) : of(Kind.BOOL, scope, depth);
    }

    /** One of the heading's forms, with its holes filled. */
    String under(String heading, Scope scope, int depth) {
        List<String> forms = usable(heading, scope);
        // FUDGE refuses patterns inside a comprehension.
        boolean inLoop = scope.names().stream().anyMatch(LOCALS::containsKey);
        if (depth < 0 || inLoop) {
            forms = forms.stream()
                    .filter(form -> !form.contains("<SUBQUERY>") && !(inLoop && form.contains("<PATTERN>")))
                    .toList();
        }
        return forms.isEmpty()
                ? "true"
                : HOLE.matcher(dice.form(forms)).replaceAll(hole -> Matcher.quoteReplacement(fill(hole, scope, depth)));
    }

    private static List<String> usable(String heading, Scope scope) {
        return Forms.under(heading).stream()
                .filter(form -> NEEDS.entrySet().stream()
                        .allMatch(need -> !form.contains(need.getKey()) || scope.has(need.getValue())))
                .toList();
    }

    private String fill(MatchResult hole, Scope scope, int depth) {
        String local = hole.group(2);
        Scope inner = local == null ? scope : scope.with(local, Objects.requireNonNull(LOCALS.get(local)));
        return switch (hole.group(1)) {
            case "K" -> String.valueOf(dice.between(0, 3));
            case "LABEL" -> dice.of(RandomGraph.LABELS);
            case "TYPE" -> dice.of(RandomGraph.TYPES);
            case "FUNCTION" -> dice.of(FUNCTIONS);
            case "FUNCTION_WITH_NUMBER" -> dice.of("left", "right", "substring", "round");
            case "DURATION" -> Literals.duration(dice);
            case "AGGREGATE" -> dice.of("sum", "avg", "min", "collect", "stDev");
            case "PATTERN" -> new RandomPattern(dice, this, scope).predicate();
            case "SUBQUERY" -> subquery(scope, depth);
            default -> of(Kind.valueOf(hole.group(1)), inner, depth);
        };
    }

    private String subquery(Scope scope, int depth) {
        RandomPattern pattern = new RandomPattern(dice, this, scope);
        String match = "MATCH " + (dice.percent(20) ? pattern.range() : pattern.chains());
        return dice.percent(60) ? match + " WHERE " + condition(pattern.scope(), depth) : match;
    }
}
