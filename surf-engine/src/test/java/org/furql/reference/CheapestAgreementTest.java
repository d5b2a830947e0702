package org.furql.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.furql.Answer;
import org.furql.Route;
import org.furql.Surf;

/** Compares cheapest paths with every walk of a small graph whose word the expression matches. */
class CheapestAgreementTest {
    private static final int NODES = 4;

    /** A walk's word has a letter for each edge, in upper case where it is taken backwards. */
    private static final List<String> EXPRESSIONS =
            List.of("p+", "(p|q)*", "(p|Q)+/q", "p/(q|P){1,3}", "(p/q)+|q", "q?/p*/Q");

    private record Arc(int from, char label, int to, int quantity) {}

    /** Under a wish only p counts. */
    private record Rules(Pattern words, boolean wishes, boolean mean, int maxHops) {
        double cost(Walk walk) {
            return mean ? walk.sum() / Math.max(1, walk.counted()) : walk.sum();
        }
    }

    private record Walk(int start, int end, String word, double sum, int counted) {
        Walk on(int to, char letter, double cost, int counts) {
            return new Walk(start, to, word + letter, sum + counts * cost, counted + counts);
        }
    }

    @Property(tries = 150, seed = "2020")
    void bothRoutesFindTheLeastCostOfAnyWalk(@ForAll long seed) {
        Random dice = new Random(seed);
        List<Arc> arcs = Stream.generate(() -> new Arc(
                        dice.nextInt(NODES), dice.nextBoolean() ? 'p' : 'q', dice.nextInt(NODES), dice.nextInt(9)))
                .limit(7)
                .toList();
        String expression = EXPRESSIONS.get(dice.nextInt(EXPRESSIONS.size()));
        boolean mean = dice.nextBoolean();
        // On so few nodes, nine edges are enough for the cheapest sum of each of these expressions.
        boolean bounded = mean || dice.nextBoolean();
        Rules rules = new Rules(
                Pattern.compile(expression.replace("/", "")),
                dice.nextBoolean(),
                mean,
                bounded ? 1 + dice.nextInt(5) : 9);
        Map<String, Double> expected = new TreeMap<>();
        arcs.stream()
                .flatMap(arc -> Stream.of(arc.from(), arc.to()))
                .distinct()
                .forEach(start -> enumerate(arcs, rules, new Walk(start, start, "", 0, 0), expected));
        String path = pathOf(expression, rules);
        String nodes = "{ SELECT DISTINCT ?%s { ?%<s :p|:q|^:p|^:q [] } }";
        String query = """
                PREFIX : <urn:x:> DEFINEDESC low AS (0, 8)
                SELECT ?a ?b (fz:cost(?p) AS ?c)
                { %s CHEAPEST PATH ?p OVER (0, 8) %s %s { ?a %s ?b }
                  FILTER STRSTARTS(STR(?a), "urn:x:n") }""".formatted(
                        List.of("", nodes.formatted("b"), nodes.formatted("a") + nodes.formatted("b"))
                                .get(dice.nextInt(3)),
                        mean ? "MEAN" : "SUM",
                        bounded ? "MAXHOPS " + rules.maxHops() : "",
                        path);

        try (Surf surf = holding(arcs)) {
            for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
                Map<String, Double> actual = surf.query(query).route(route).select().stream()
                        .collect(Collectors.toMap(CheapestAgreementTest::pair, answer ->
                                (Double) answer.get("c").getLiteralValue()));
                assertThat(actual.keySet()).as("%s%n%s", query, arcs).isEqualTo(expected.keySet());
                actual.forEach((pair, cost) -> assertThat(cost)
                        .as("%s%n%s%n%s", pair, query, arcs)
                        .isCloseTo(expected.get(pair), within(1e-9)));
            }
        }
        Statistics.collect(!expected.isEmpty());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 70));
    }

    @Property(tries = 100, seed = "1972")
    void topGivesTheLeastCostsOfTheSimplePaths(@ForAll long seed) {
        Random dice = new Random(seed);
        Map<List<Object>, Arc> arcs = new HashMap<>();
        Stream.generate(() ->
                        new Arc(dice.nextInt(6), dice.nextBoolean() ? 'p' : 'q', dice.nextInt(6), dice.nextInt(9)))
                .filter(arc -> arc.from() != arc.to())
                .limit(13)
                .forEach(arc -> arcs.put(List.of(arc.from(), arc.label(), arc.to()), arc));
        String expression = EXPRESSIONS.get(dice.nextInt(EXPRESSIONS.size()));
        boolean mean = dice.nextBoolean();
        boolean bounded = mean || dice.nextBoolean();
        Rules rules = new Rules(
                Pattern.compile(expression.replace("/", "")),
                dice.nextBoolean(),
                mean,
                bounded ? 1 + dice.nextInt(5) : 9);
        int count = 1 + dice.nextInt(5);
        Map<String, List<List<Long>>> expected = new TreeMap<>();
        arcs.values().stream()
                .flatMap(arc -> Stream.of(arc.from(), arc.to()))
                .distinct()
                .forEach(start -> enumerateSimple(arcs.values(), rules, new Walk(start, start, "", 0, 0), 0, expected));
        String query = "PREFIX : <urn:x:> DEFINEDESC low AS (0, 8) SELECT ?a ?b (fz:cost(?p) AS ?c) (fz:hops(?p) AS"
                + " ?n) { CHEAPEST PATH ?p TOP %d OVER (0, 8) %s %s { ?a %s ?b } FILTER STRSTARTS(STR(?a), 'urn:x:n') }"
                        .formatted(
                                count,
                                mean ? "MEAN" : "SUM",
                                bounded ? "MAXHOPS " + rules.maxHops() : "",
                                pathOf(expression, rules));
        try (Surf surf = holding(arcs.values())) {
            for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
                Map<String, List<List<Long>>> actual = surf.query(query).route(route).select().stream()
                        .collect(Collectors.groupingBy(
                                CheapestAgreementTest::pair,
                                Collectors.mapping(
                                        answer -> rank(
                                                (Double) answer.get("c").getLiteralValue(),
                                                ((Number) answer.get("n").getLiteralValue()).longValue()),
                                        Collectors.toList())));
                assertThat(cheapest(actual, count + 1))
                        .as("%s%n%s", query, arcs.values())
                        .isEqualTo(cheapest(expected, count));
            }
        }
    }

    private static List<Long> rank(double cost, long hops) {
        return List.of(Math.round(cost * 1e6 + 0.013), hops);
    }

    private static Map<String, List<List<Long>>> cheapest(Map<String, List<List<Long>>> ranks, int count) {
        Map<String, List<List<Long>>> best = new TreeMap<>(ranks);
        best.replaceAll((pair, all) -> all.stream()
                .sorted(Comparator.comparing(rank -> 100 * rank.get(0) + rank.get(1)))
                .limit(count)
                .toList());
        return best;
    }

    /** The visited nodes, but for the start, are the bits of a number. */
    private static void enumerateSimple(
            Collection<Arc> arcs, Rules rules, Walk walk, int visited, Map<String, List<List<Long>>> found) {
        if (rules.words().matcher(walk.word()).matches()) {
            found.computeIfAbsent("n" + walk.start() + "n" + walk.end(), pair -> new ArrayList<>())
                    .add(rank(rules.cost(walk), walk.word().length()));
        }
        if (walk.word().isEmpty() || walk.end() != walk.start()) {
            onward(arcs, rules, walk).stream()
                    .filter(next -> (visited & (1 << next.end())) == 0)
                    .forEach(next -> enumerateSimple(arcs, rules, next, visited | (1 << next.end()), found));
        }
    }

    private static String pathOf(String expression, Rules rules) {
        return expression
                .replace("p", rules.wishes() ? ":p~low" : ":p")
                .replace("P", rules.wishes() ? "^:p~low" : "^:p")
                .replace("q", ":q")
                .replace("Q", "^:q");
    }

    private static Surf holding(Collection<Arc> arcs) {
        Surf surf = Surf.inMemory();
        surf.update(arcs.stream()
                .map(arc -> ":n%d :%s :n%d {| fz:quantity %d |} ."
                        .formatted(arc.from(), arc.label(), arc.to(), arc.quantity()))
                .collect(Collectors.joining(" ", "PREFIX : <urn:x:> INSERT DATA {", "}")));
        return surf;
    }

    private static String pair(Answer answer) {
        return answer.get("a").getLocalName() + answer.get("b").getLocalName();
    }

    private static void enumerate(List<Arc> arcs, Rules rules, Walk walk, Map<String, Double> best) {
        Matcher match = rules.words().matcher(walk.word());
        if (match.matches()) {
            best.merge("n" + walk.start() + "n" + walk.end(), rules.cost(walk), Math::min);
        } else if (!match.hitEnd()) {
            return;
        }
        onward(arcs, rules, walk).forEach(next -> enumerate(arcs, rules, next, best));
    }

    private static List<Walk> onward(Collection<Arc> arcs, Rules rules, Walk walk) {
        List<Walk> longer = new ArrayList<>();
        for (Arc arc : walk.word().length() < rules.maxHops() ? arcs : List.<Arc>of()) {
            int counts = !rules.wishes() || arc.label() == 'p' ? 1 : 0;
            double cost = arc.quantity() / (rules.wishes() ? 8.0 : 1);
            if (arc.from() == walk.end()) {
                longer.add(walk.on(arc.to(), arc.label(), cost, counts));
            }
            if (arc.to() == walk.end()) {
                longer.add(walk.on(arc.from(), Character.toUpperCase(arc.label()), cost, counts));
            }
        }
        return longer;
    }
}
