package org.furql.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a query over the vocabulary of {@link RandomData}. */
final class RandomQuery {
    static final String CONSTRUCTED = RandomData.NAMESPACE + "made";

    /**
     * A selection in the making.
     *
     * @param exact the columns whose values do not depend on rounding, which alone may decide DISTINCT and the order
     */
    private record Parts(String columns, String body, List<String> exact, boolean allExact) {}

    private final Dice dice;
    private final RandomPatterns patterns;
    private final RandomConditions conditions;

    RandomQuery(Dice dice) {
        this.dice = dice;
        this.patterns = new RandomPatterns(dice, false);
        this.conditions = new RandomConditions(dice);
    }

    Draft draft() {
        String declarations = RandomConditions.TERMS
                + RandomPaths.TERMS
                + conditions.quantifier("q0")
                + conditions.quantifier("q1")
                + conditions.logic()
                + (dice.laterChance(25, Construct.FITTED_TERM)
                        ? Draft.optional("DEFINEASC fitted AS (P25, P75) OF " + dice.pick(":since", ":v") + "\n")
                        : "")
                + patterns.definitions();
        String from = dice.chance(4, Construct.FROM) ? Draft.optional("FROM :g0 FROM NAMED :g1 ") : "";
        Variables where = new Variables();
        if (dice.chance(4, Construct.ASK)) {
            return new Draft(declarations + "ASK " + from + anyParts(where, 2).body() + cut());
        } else if (dice.chance(4, Construct.CONSTRUCT)) {
            String body = plain(where, 2).body();
            return new Draft(declarations + "CONSTRUCT { ?a :made ?b . ?c :made ?a } " + from + body + cut() + slice());
        }
        Parts parts = anyParts(where, 2);
        String values = dice.chance(4, Construct.TRAILING_VALUES) ? Draft.optional(patterns.values(where)) : "";
        return new Draft(declarations + select(parts, from) + values);
    }

    /** Adds the subquery's columns to the variables of the group around it. */
    String subquery(Variables around, int depth) {
        Variables where = new Variables();
        Parts parts = anyParts(where, depth);
        parts.exact().forEach(name -> (where.nodes().contains(name) ? around.nodes() : around.values()).add(name));
        return select(parts, "");
    }

    private Parts anyParts(Variables where, int depth) {
        return dice.chance(50) ? plain(where, depth) : grouped(where, depth, dice.chance(65));
    }

    private String select(Parts parts, String from) {
        String distinct = parts.allExact() && dice.chance(25, Construct.DISTINCT) ? Draft.optional("DISTINCT ") : "";
        return "SELECT " + distinct + parts.columns() + from + parts.body() + cut() + order(parts.exact()) + slice();
    }

    private Parts plain(Variables where, int depth) {
        String body = "{ " + patterns.group(new Variables(), where, depth) + "} ";
        if (dice.laterChance(20, Construct.GRADE_BY)) {
            body += Draft.optional("GRADE BY "
                    + dice.pick(
                            "1 - DEGREE() / 2",
                            "(" + conditions.condition(where, 1) + ")",
                            dice.pick(RandomPatterns.VALUE_VARIABLES) + " / 4096")
                    + " ");
        }
        if (where.all().isEmpty() || dice.chance(35)) {
            return new Parts(dice.note(Construct.STAR, "* "), body, where.all(), true);
        }
        List<String> kept = Stream.concat(
                        Stream.of(dice.pick(where.all())), where.all().stream().filter(name -> dice.chance(50)))
                .distinct()
                .toList();
        String computed = dice.chance(20) ? column(conditions.value(where)) : "";
        boolean degree = dice.chance(10, Construct.DEGREE);
        return new Parts(names(kept) + computed + (degree ? column("DEGREE()") : ""), body, kept, !degree);
    }

    private Parts grouped(Variables where, int depth, boolean quantified) {
        List<String> bound = List.of("?a", "?b");
        where.nodes().addAll(bound);
        String verb =
                quantified && dice.chance(10, Construct.PATH_IN_B) ? patterns.path() : dice.pick(RandomData.LINKS);
        String body = "{ ?a " + verb + " ?b . "
                + patterns.group(new Variables(), where, Math.max(0, depth - dice.below(2))) + "} ";
        List<String> keys = new ArrayList<>();
        if (dice.chance(80, Construct.GROUP_BY)) {
            keys.addAll(Stream.of(dice.chance(75) ? "?a" : dice.pick(where.all()), dice.pick(where.all()))
                    .limit(dice.chance(20) ? 2 : 1)
                    .distinct()
                    .toList());
            body += "GROUP BY " + String.join(" ", keys) + " ";
            if (dice.chance(8, Construct.COMPUTED_KEY)) {
                keys.add(dice.fresh("?k"));
                body += Draft.optional("(" + conditions.value(where) + " AS " + keys.get(keys.size() - 1) + ") ");
            }
        } else if (quantified) {
            dice.note(Construct.SUMMARY, "");
        }
        if (quantified) {
            body += "HAVING " + statements(bound, where, Math.max(0, depth - 1)) + " ";
        } else if (dice.chance(50, Construct.HAVING)) {
            body += Draft.optional("HAVING (" + aggregateCondition(where) + ") ");
        }
        if (dice.laterChance(30, Construct.GRADE_BY)) {
            body += Draft.optional("GRADE BY "
                    + (dice.laterChance(50, Construct.NOISY_OR)
                            ? "NOISY_OR(DEGREE())"
                            : conditions.statement(bound, where, 0))
                    + " ");
        }
        List<String> kept = keys.stream().filter(key -> dice.chance(90)).toList();
        boolean aggregated = kept.isEmpty() || dice.chance(quantified ? 30 : 90);
        boolean degree = dice.chance(8, Construct.DEGREE);
        String columns =
                names(kept) + (aggregated ? column(aggregate(where)) : "") + (degree ? column("DEGREE()") : "");
        boolean truth = dice.laterChance(20, Construct.STATEMENT_AS_VALUE);
        return new Parts(
                columns + (truth ? column(conditions.statement(bound, where, 0)) : ""),
                body,
                kept,
                !aggregated && !degree && !truth);
    }

    private String statements(List<String> bound, Variables where, int depth) {
        String first = conditions.statement(bound, where, depth);
        if (!dice.chance(35, Construct.COMBINED_STATEMENT)) {
            return first;
        }
        String second = dice.chance(50) ? conditions.statement(bound, where, depth) : aggregateCondition(where);
        return switch (dice.below(4)) {
            case 0 -> first + Draft.optional(" && " + second);
            case 1 -> first + Draft.optional(" || " + second);
            case 2 -> "(" + Draft.optional("!") + first + Draft.optional(dice.pick(" && ", " || ") + second) + ")";
            default -> Draft.optional("(" + second + ") ") + "(" + first + ")";
        };
    }

    private String aggregateCondition(Variables where) {
        return dice.chance(50) ? conditions.is(aggregate(where)) : aggregate(where) + dice.pick(" > ", " < ") + "1.91";
    }

    private String aggregate(Variables where) {
        String distinct = dice.chance(25) ? "DISTINCT " : "";
        if (dice.laterChance(25, Construct.PERCENTILE)) {
            return dice.pick("MEDIAN(%s)", "PERCENTILE(%s, 0.25)", "NOISY_OR(%s / 16)")
                    .formatted(where.values().isEmpty() ? "DEGREE()" : distinct + dice.pick(where.values()));
        }
        String text = switch (dice.below(where.values().isEmpty() ? 3 : 5)) {
            case 0 -> "COUNT(" + distinct + "*)";
            case 1 -> "COUNT(" + distinct + dice.pick(where.all()) + ")";
            case 2 -> dice.note(Construct.DEGREE, dice.pick("SUM", "SUM", "AVG", "MIN", "MAX") + "(DEGREE())");
            default -> dice.pick("SUM(", "AVG(", "MIN(", "MAX(") + distinct + dice.pick(where.values()) + ")";
        };
        return dice.note(Construct.AGGREGATE, text);
    }

    private static String names(List<String> variables) {
        return variables.stream().map(name -> Draft.optional(name + " ")).collect(Collectors.joining());
    }

    private String column(String expression) {
        return Draft.optional("(" + expression + " AS " + dice.fresh("?y") + ") ");
    }

    String cut() {
        return dice.chance(20, Construct.CUT)
                ? Draft.optional("CUT " + dice.pick("0.125", "0.25", "0.3", "0.5", "0.75", "1") + " ")
                : "";
    }

    private String order(List<String> columns) {
        if (!dice.chance(20, Construct.ORDER_BY)) {
            return "";
        }
        List<String> keys =
                new ArrayList<>(columns.stream().filter(name -> dice.chance(60)).toList());
        if (keys.isEmpty() || dice.chance(40)) {
            keys.add("DEGREE()");
        }
        return Draft.optional(keys.stream()
                .map(key -> Draft.optional(dice.pick("ASC(", "DESC(") + key + ") "))
                .collect(Collectors.joining("", "ORDER BY ", "")));
    }

    String slice() {
        return (dice.chance(20, Construct.LIMIT)
                        ? Draft.optional("LIMIT " + dice.pick("1", "1", "2", "3", "5", "8", "0") + " ")
                        : "")
                + (dice.chance(8, Construct.OFFSET) ? Draft.optional("OFFSET " + (1 + dice.below(2)) + " ") : "");
    }
}
