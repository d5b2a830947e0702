package org.furql.reference;

import java.util.List;

/** Writes graph patterns over the vocabulary of {@link RandomData}. */
final class RandomPatterns {
    static final List<String> NODE_VARIABLES = List.of("?a", "?b", "?c", "?d");
    static final List<String> VALUE_VARIABLES = List.of("?u", "?v", "?w");

    private final Dice dice;

    /** Within EXISTS, SPARQL leaves the meaning of MINUS and subqueries open. */
    private final boolean withinExists;

    RandomPatterns(Dice dice, boolean withinExists) {
        this.dice = dice;
        this.withinExists = withinExists;
    }

    /**
     * The inside of a group. It tends to join with the variables around it, and adds those that it binds to its own.
     */
    String group(Variables around, Variables own, int depth) {
        StringBuilder text = new StringBuilder();
        if (own.all().isEmpty() && dice.chance(92)) {
            text.append(Draft.optional(triple(around, own)));
        }
        for (int more = dice.below(depth + 2); more > 0; more--) {
            text.append(Draft.optional(element(around, own, depth)));
        }
        if (dice.chance(35)) {
            boolean outside = !around.all().isEmpty() && dice.chance(25, Construct.BADLY_SCOPED_FILTER);
            String filter =
                    "FILTER (" + new RandomConditions(dice).condition(outside ? both(around, own) : own, depth) + ") ";
            text.insert(dice.chance(20) ? 0 : text.length(), Draft.optional(filter));
        }
        return text.toString();
    }

    private String element(Variables around, Variables own, int depth) {
        Variables seen = both(around, own);
        int inner = depth - 1;
        if (depth > 0 && !withinExists && dice.laterChance(25, Construct.LATERAL)) {
            return "LATERAL " + lateral(seen, own, inner);
        } else if (dice.laterChance(4, Construct.UNDECLARED_TERM)) {
            String value = dice.fresh("?m");
            return "{ " + use(dice.pick(NODE_VARIABLES), own.nodes()) + " :v " + value + " FILTER (" + value
                    + " IS medium) } ";
        } else if (dice.laterChance(6, Construct.REIFIED_TRIPLE)) {
            return "<< " + stored(own) + dice.pick("", " ~ ?r") + " >> "
                    + dice.pick("", ":since " + valueVariable(seen, own)) + " . ";
        } else if (dice.laterChance(4, Construct.NAMED_REIFIER)) {
            return stored(own) + " ~ ?r " + dice.pick("", ". ?r :since " + valueVariable(seen, own)) + " . ";
        } else if (dice.laterChance(6, Construct.TRIPLE_TERM)) {
            return "?r rdf:reifies <<( " + stored(own) + " )>> . ";
        }
        return switch (dice.below(depth == 0 ? 10 : withinExists ? 17 : 21)) {
            case 8 -> bind(own);
            case 9 -> dice.note(Construct.VALUES, values(own));
            case 10, 11, 12 ->
                dice.note(Construct.OPTIONAL, "OPTIONAL " + braces(Construct.PATH_IN_OPTIONAL, seen, own, inner));
            case 13, 14 ->
                dice.note(
                        Construct.UNION,
                        braces(seen, own, inner) + Draft.optional("UNION " + braces(seen, own, inner)));
            case 15 -> dice.note(Construct.NESTED_GROUP, braces(seen, own, inner));
            case 16 -> graph(seen, own, inner);
            case 17, 18 ->
                dice.note(Construct.MINUS, "MINUS " + braces(Construct.PATH_IN_MINUS, seen, new Variables(), inner));
            case 19 -> dice.note(Construct.SUBQUERY, "{ " + new RandomQuery(dice).subquery(own, inner) + "} ");
            case 20 ->
                dice.note(
                        Construct.DEGREE,
                        "{ " + braces(seen, own, inner) + "FILTER (DEGREE() " + dice.pick("<", ">") + " 0.43) } ");
            default -> triple(around, own);
        };
    }

    /** A triple whose predicate is never a defined one. */
    private String stored(Variables own) {
        return use(dice.pick(NODE_VARIABLES), own.nodes())
                + dice.pick(" :p ", " :q ")
                + (dice.chance(20) ? dice.pick(RandomData.NODES) : use(dice.pick(NODE_VARIABLES), own.nodes()));
    }

    /** As within EXISTS, it has no MINUS of its own. */
    private String lateral(Variables seen, Variables own, int depth) {
        if (!dice.chance(60, Construct.BEST_FOR_EACH)) {
            return new RandomPatterns(dice, true).braces(seen, own, depth);
        }
        String key = seen.nodes().isEmpty() ? "?a" : dice.pick(seen.nodes());
        String other = use(dice.pick(NODE_VARIABLES), own.nodes());
        String rows = "{ " + link(key, dice.chance(20) ? path() : dice.pick(RandomData.LINKS), other) + " } ";
        String select = switch (dice.below(4)) {
            case 0 -> new RandomQuery(dice).subquery(own, depth);
            case 1 ->
                "SELECT " + key + " (COUNT(*) AS " + use(dice.fresh("?x"), own.values()) + ") " + rows + "GROUP BY "
                        + key;
            default ->
                "SELECT " + dice.pick("* ", key + " " + other + " ", "DISTINCT " + key + " " + other + " ") + rows
                        + dice.pick("", "ORDER BY DESC(" + other + ") ") + "LIMIT " + (1 + dice.below(2))
                        + dice.pick("", "", " OFFSET 1");
        };
        return dice.pick("{ %s } ", "{ %s } ", "{ OPTIONAL { %s } } ", "{ ?c :p ?d { %s } } ")
                .formatted(select);
    }

    /** Some definitions, of which :r stands in the place of the stored one. */
    String definitions() {
        StringBuilder text = new StringBuilder();
        for (String name : List.of(":d", ":r")) {
            if (dice.laterChance(35, name.equals(":d") ? Construct.DEFINED_RELATION : Construct.REDEFINED_PREDICATE)) {
                Variables own = new Variables();
                own.nodes().addAll(List.of("?a", "?b"));
                String first = dice.chance(25) ? "?a " + path() + " ?b" : "?a " + dice.pick(RandomData.LINKS) + " ?b";
                text.append(Draft.optional(
                        "DEFINE " + dice.pick("?a %s ?b", "?b %s ?a").formatted(name) + " AS { " + first + " . "
                                + group(new Variables(), own, dice.below(2)) + "}\n"));
            }
        }
        return text.toString();
    }

    private String braces(Construct withPath, Variables around, Variables receiver, int depth) {
        return dice.noteIfHolds(Construct.PATH, withPath, () -> braces(around, receiver, depth));
    }

    private String braces(Variables around, Variables receiver, int depth) {
        Variables own = new Variables();
        String text = "{ " + group(around, own, depth) + "} ";
        receiver.addAll(own);
        return text;
    }

    private String graph(Variables around, Variables own, int depth) {
        String name = dice.chance(50) ? "?g" : dice.pick(RandomData.GRAPHS);
        String body = dice.chance(40, Construct.PATH_IN_GRAPH)
                ? "{ " + link(use("?a", own.nodes()), path(), farEnd("?a", around, own)) + " } "
                : braces(Construct.PATH_IN_GRAPH, around, own, depth);
        return dice.note(Construct.GRAPH, "GRAPH " + name + " " + body);
    }

    String triple(Variables around, Variables own) {
        Variables seen = both(around, own);
        String known = seen.nodes().isEmpty() ? "?a" : dice.pick(seen.nodes());
        String near = dice.chance(8) ? dice.pick(RandomData.NODES) : use(known, own.nodes());
        String triple;
        if (dice.chance(35)) {
            String object = dice.chance(8) ? dice.pick("007", "0.50", "7") : valueVariable(seen, own);
            triple = near + " " + dice.pick(RandomData.PROPERTIES) + " " + object;
        } else if (dice.chance(22)) {
            return link(near, path(), farEnd(known, seen, own)) + " . ";
        } else {
            String predicate = dice.chance(10, Construct.VARIABLE_PREDICATE)
                    ? dice.pick("?p", "?q")
                    : dice.used().contains(Construct.DEFINED_RELATION) && dice.chance(40)
                            ? ":d"
                            : dice.pick(RandomData.LINKS);
            triple = link(near, predicate, farEnd(known, seen, own));
        }
        boolean mayBeDefined = triple.contains(" :d ")
                || (triple.contains(" :r ") && dice.used().contains(Construct.REDEFINED_PREDICATE));
        if (!mayBeDefined && dice.chance(8, Construct.ANNOTATION)) {
            String annotation = dice.chance(75) ? ":since " + valueVariable(seen, own) : "fz:degree []";
            triple += Draft.optional(" {| " + annotation + " |}");
        }
        return triple + " . ";
    }

    String path() {
        return dice.note(Construct.PATH, new RandomPaths(dice, true).path(1 + dice.below(2)));
    }

    private String link(String near, String verb, String far) {
        return dice.chance(70) ? near + " " + verb + " " + far : far + " " + verb + " " + near;
    }

    private String farEnd(String near, Variables seen, Variables own) {
        if (dice.chance(8)) {
            return dice.pick(RandomData.NODES);
        } else if (dice.chance(6, Construct.BLANK_NODE)) {
            return "[]";
        }
        String far = dice.pick(NODE_VARIABLES);
        boolean closesCycle = !far.equals(near) && seen.nodes().contains(far);
        return use(closesCycle ? dice.note(Construct.CYCLE, far) : far, own.nodes());
    }

    private String valueVariable(Variables seen, Variables own) {
        List<String> unused = VALUE_VARIABLES.stream()
                .filter(name -> !seen.values().contains(name))
                .toList();
        return use(dice.pick(unused.isEmpty() || dice.chance(15) ? VALUE_VARIABLES : unused), own.values());
    }

    private String bind(Variables own) {
        if (dice.chance(25)) {
            String node =
                    own.nodes().isEmpty() || dice.chance(30) ? dice.pick(RandomData.NODES) : dice.pick(own.nodes());
            return dice.note(Construct.BIND, "BIND (" + node + " AS " + use(dice.fresh("?x"), own.nodes()) + ") ");
        }
        String value =
                !withinExists && dice.chance(20, Construct.DEGREE) ? "DEGREE()" : new RandomConditions(dice).value(own);
        return dice.note(Construct.BIND, "BIND (" + value + " AS " + use(dice.fresh("?x"), own.values()) + ") ");
    }

    String values(Variables own) {
        StringBuilder text = new StringBuilder("VALUES (" + use(dice.pick(NODE_VARIABLES), own.nodes()) + " "
                + use(dice.pick(VALUE_VARIABLES), own.values()) + ") { ");
        for (int rows = 2 + dice.below(3); rows > 0; rows--) {
            String node = dice.chance(15) ? "UNDEF" : dice.pick(RandomData.NODES);
            text.append(Draft.optional("(" + node + " " + (dice.chance(60) ? "UNDEF" : dice.below(12)) + ") "));
        }
        return text + "} ";
    }

    private static String use(String variable, List<String> used) {
        used.add(variable);
        return variable;
    }

    private static Variables both(Variables around, Variables own) {
        Variables both = around.copy();
        both.addAll(own);
        return both;
    }
}
