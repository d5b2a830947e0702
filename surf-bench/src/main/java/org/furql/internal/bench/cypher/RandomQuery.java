package org.furql.internal.bench.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One generated query, clause by clause. */
final class RandomQuery {
    /** A query with so many free nodes gets no further MATCH, or its rows would run into millions. */
    private static final int MOST_BREADTH = 4;

    private final Dice dice;
    private final RandomExpressions expressions;
    private final List<String> clauses = new ArrayList<>();
    private Scope scope = Scope.EMPTY;
    private int breadth;

    private RandomQuery(Dice dice) {
        this.dice = dice;
        this.expressions = new RandomExpressions(dice);
    }

    static Question next(Dice dice) {
        RandomQuery query = new RandomQuery(dice);
        if (dice.percent(14, Construct.ANY_OPERANDS)) {
            return query.anyOperands();
        } else if (dice.percent(6, Construct.FAULT)) {
            return query.endWith(query.expressions.under("FAULT", Scope.EMPTY, 0));
        } else if (dice.percent(3, Construct.NAMED_RANGE)) {
            return query.namedRange();
        }
        if (dice.percent(10)) {
            return query.severalPaths();
        }
        return dice.percent(8) ? query.union() : query.single();
    }

    /** Every construct and form that queries are made of. */
    static List<String> allParts() {
        return Stream.concat(Stream.of(Construct.values()).map(Construct::name), Forms.all().stream())
                .toList();
    }

    /** One operation that may fail, on one row. The map hides the operands' kinds from Neo4j's checks before a run. */
    private Question anyOperands() {
        clauses.add(Stream.of("x", "y", "z")
                .map(name -> name + ": " + dice.of(Literals.AWKWARD))
                .collect(Collectors.joining(", ", "UNWIND [{", "}] AS row")));
        clauses.add("WITH row.x AS x, row.y AS y, row.z AS z");
        return endWith("RETURN " + expressions.under("ANY_OPERANDS", scope, 0) + " AS c");
    }

    /** The best path that SURF binds is a shortest one, unless the lower bound rules those out. */
    private Question namedRange() {
        RandomPattern pattern = new RandomPattern(dice, expressions, scope);
        if (dice.percent(40, Construct.SHORTEST_PATH)) {
            clauses.add("MATCH (a), (b) WHERE a <> b");
            clauses.add(
                    "MATCH p = shortestPath((a)" + pattern.arrow(dice.of("[*]", "[:R|S*..3]", "[:T*0..]")) + "(b))");
            return endWith("RETURN a, b, length(p) AS hops");
        }
        clauses.add("MATCH p = (a)"
                + pattern.arrow("[:" + dice.of(RandomGraph.TYPES) + dice.of("*", "*0..", "*..2", "*2", "*3") + "]")
                + "(b) WHERE a <> b");
        return endWith("RETURN a, b, head(nodes(p)) AS first, last(nodes(p)) AS last, min(length(p)) AS hops");
    }

    /** The forms that see more than one path of a pair. */
    private Question severalPaths() {
        RandomPattern pattern = new RandomPattern(dice, expressions, scope);
        String type = ":" + dice.of(RandomGraph.TYPES);
        String test = dice.of(
                "all(n IN nodes(p) WHERE n.i IS NULL OR n.i < 3)",
                "length(p) > 1",
                "any(r IN relationships(p) WHERE r.i > 0)");
        if (dice.percent(25, Construct.PATTERN_COMPREHENSION)) {
            String range = pattern.arrow("[" + type + dice.of("", "*", "*0..2", "*2") + "]");
            clauses.add("MATCH (a) WITH a, [p = (a)" + range + "(b)" + dice.of("", " WHERE b.i > 0", " WHERE " + test)
                    + " | [b.i, length(p)]] AS list");
            return endWith("UNWIND list AS each RETURN a, size(list) AS size, each");
        } else if (dice.percent(45, Construct.EACH_PATH)) {
            String map = dice.percent(40, Construct.MAP_ON_A_RANGE) ? " {i: " + dice.between(0, 2) + "}" : "";
            clauses.add(
                    "MATCH p = ALL (a)" + pattern.arrow("[" + type + dice.of("*", "*0..", "*..2", "*2..3") + map + "]")
                            + "(b)" + dice.of("", " WHERE " + test));
            return endWith("RETURN nodes(p) AS nodes, relationships(p) AS relationships");
        }
        clauses.add("MATCH (a), (b) WHERE a <> b");
        String range = "((a)" + pattern.arrow(dice.of("[*..3]", "[:R|S*..3]", "[" + type + "*]")) + "(b))";
        if (dice.percent(50, Construct.ALL_SHORTEST_PATHS)) {
            return endWith("MATCH p = allShortestPaths" + range + dice.of("", " WHERE " + test)
                    + " RETURN a, relationships(p) AS relationships");
        }
        dice.note(Construct.TESTED_SHORTEST_PATH);
        return endWith("MATCH p = shortestPath" + range + " WHERE " + test + " RETURN a, b, length(p) AS hops");
    }

    private Question union() {
        boolean all = dice.percent(50, Construct.UNION_ALL);
        if (!all) {
            dice.note(Construct.UNION);
        }
        List<Kind> kinds = List.of(dice.of(Kind.SORTABLE), dice.of(Kind.SORTABLE));
        for (int left = dice.between(2, 3); left > 0; left--) {
            scope = Scope.EMPTY;
            body(dice.between(0, 1));
            clauses.add(IntStream.range(0, kinds.size())
                    .mapToObj(column -> expressions.of(kinds.get(column), scope, 1) + " AS u" + column)
                    .collect(Collectors.joining(", ", "RETURN ", "")));
            if (left > 1) {
                clauses.add(all ? "UNION ALL" : "UNION");
            }
        }
        return question(false);
    }

    private Question single() {
        body(dice.between(0, 3));
        if (!scope.names().isEmpty() && !scope.has(Kind.PATH) && dice.percent(5, Construct.RETURN_STAR)) {
            return endWith("RETURN *");
        } else if (scope.has(Kind.NODE) && dice.percent(4, Construct.COLUMN_WITHOUT_ALIAS)) {
            String key = dice.of(scope.names(Kind.NODE)) + ".i";
            clauses.add("RETURN " + key + ", count(*) ORDER BY count(*) DESC, " + key);
            return question(true);
        }
        RandomProjection projection = new RandomProjection(dice, expressions, scope);
        clauses.add(projection.result());
        return question(projection.ordered());
    }

    private void body(int furtherClauses) {
        if (dice.percent(88)) {
            match(dice.percent(5, Construct.OPTIONAL_MATCH));
        } else {
            unwind();
        }
        for (int i = 0; i < furtherClauses; i++) {
            switch (dice.between(breadth < MOST_BREADTH ? 0 : 5, 11)) {
                case 0, 1 -> match(false);
                case 2, 3, 4 -> match(dice.percent(100, Construct.OPTIONAL_MATCH));
                case 5 -> unwind();
                case 6 -> collect();
                case 7 -> withStar();
                default -> with();
            }
        }
    }

    private void match(boolean optional) {
        dice.note(Construct.MATCH);
        RandomPattern pattern = new RandomPattern(dice, expressions, scope);
        boolean range = dice.percent(15);
        String text = (optional ? "OPTIONAL MATCH " : "MATCH ") + (range ? pattern.range() : pattern.chains());
        scope = pattern.scope();
        breadth += pattern.breadth();
        clauses.add(
                dice.percent(35, Construct.WHERE_OF_MATCH)
                        ? text + " WHERE " + expressions.condition(scope, dice.between(1, 2))
                        : text);
        if (range) {
            scope = scope.without(Kind.BAG);
            clauses.add("WITH DISTINCT " + String.join(", ", scope.names()));
        }
    }

    private void unwind() {
        dice.note(Construct.UNWIND);
        switch (dice.between(0, 3)) {
            case 0 -> unwind(expressions.of(scope.has(Kind.BAG) ? Kind.BAG : Kind.STRINGS, scope, 1), Kind.STRING);
            case 1 ->
                unwind(
                        "[" + expressions.of(Kind.MIXED, scope, 1) + ", " + expressions.of(Kind.MIXED, scope, 0)
                                + ", null]",
                        Kind.MIXED);
            default -> unwind(expressions.of(Kind.INTS, scope, 1), Kind.INT);
        }
    }

    private void unwind(String list, Kind element) {
        String name = dice.fresh("u");
        clauses.add("UNWIND " + list + " AS " + name);
        scope = scope.with(name, element);
    }

    /** Collects nodes and unwinds them again, or collects sorted integers. */
    private void collect() {
        String list = dice.fresh("list");
        if (scope.has(Kind.NODE) && dice.percent(50, Construct.UNWIND_OF_NODES)) {
            clauses.add("WITH collect(DISTINCT " + dice.of(scope.names(Kind.NODE)) + ") AS " + list);
            scope = Scope.EMPTY;
            unwind(list, Kind.NODE);
            clauses.add("WITH " + String.join(", ", scope.names()));
        } else {
            dice.note(Construct.SORTED_COLLECT);
            clauses.add("WITH " + expressions.of(Kind.INT, scope, 1) + " AS key ORDER BY key" + dice.of("", " DESC"));
            clauses.add("WITH collect(key)[..6] AS " + list);
            scope = Scope.EMPTY.with(list, Kind.INTS);
        }
    }

    private void withStar() {
        dice.note(Construct.WITH_STAR);
        String name = dice.fresh("c");
        Kind kind = dice.of(Kind.SORTABLE);
        clauses.add("WITH *, " + expressions.of(kind, scope, 2) + " AS " + name);
        scope = scope.with(name, kind);
    }

    private void with() {
        RandomProjection projection = new RandomProjection(dice, expressions, scope);
        clauses.add(projection.with());
        scope = projection.scope();
    }

    private Question endWith(String clause) {
        clauses.add(clause);
        return question(false);
    }

    private Question question(boolean ordered) {
        return new Question(String.join("\n", clauses), ordered, dice.finish());
    }
}
