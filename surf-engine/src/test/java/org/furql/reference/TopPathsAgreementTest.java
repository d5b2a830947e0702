package org.furql.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.furql.Answer;
import org.furql.FuzzyPath;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Pattern;

/** Compares TOP with an enumeration of simple paths, each of which the reference matches against the expression. */
class TopPathsAgreementTest {
    private static final int MOST_PATHS = 3_000;

    private record Found(List<Node> ends, double degree, List<FuzzyPath.Edge> edges) {}

    private record Ranking(long degree, int hops) {}

    private static final Comparator<Ranking> BEST_FIRST =
            Comparator.comparingLong(Ranking::degree).reversed().thenComparingInt(Ranking::hops);

    @Property(tries = 150, maxDiscardRatio = 20, seed = "1971", shrinking = ShrinkingMode.OFF)
    void bothRoutesGiveTheBestSimplePathsOfEachPair(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        String data = new RandomData(dice, Storage.values()[0]).sparseNetwork().text();
        int count = 1 + dice.below(6);
        String expression = dice.chance(30)
                ? dice.pick(":p+", "(:p|:q)*", "(:p|^:p|:r)+", "_+")
                : new RandomPaths(dice, false).path(1 + dice.below(2));
        // Those could pass through reifiers, which the enumeration leaves out.
        Assume.that(!expression.contains("!") && !(expression.contains("_") && expression.contains("^")));
        String bound = dice.pick(
                "",
                "VALUES ?b { :n0 :n1 :n2 :n3 :n4 }",
                "VALUES ?a { :n0 :n1 :n2 :n3 :n4 } VALUES ?b { :n0 :n1 :n2 :n3 :n4 }");
        String query = new Draft(RandomPaths.TERMS + new RandomConditions(dice).logic()
                        + "SELECT ?path { PATH ?path TOP " + count + " { ?a " + expression + " ?b } " + bound + " }")
                .text();
        try (Bench bench = new Bench(data, Storage.values()[0])) {
            Context context = bench.context(query);
            PathExpression path = ((Pattern.NamedPath)
                            context.query().selection().where().elements().get(0))
                    .pattern()
                    .path();
            List<Found> all = new ArrayList<>();
            RandomData.NODES.forEach(start -> enumerate(
                    context,
                    path,
                    List.of(NodeFactory.createURI(RandomData.NAMESPACE + start.substring(1))),
                    List.of(),
                    all));
            for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
                SurfQuery prepared = Surf.over(bench.dataset())
                        .query(Bench.DEFAULT_PREFIX + query)
                        .route(route)
                        .onWarning(warning -> {});
                List<Found> actual = prepared.select().stream()
                        .map(TopPathsAgreementTest::found)
                        .filter(each -> each.ends().stream().allMatch(TopPathsAgreementTest::isNode))
                        .toList();
                assertThat(actual.stream()
                                .map(each -> List.of(
                                        each.ends(),
                                        each.edges().stream()
                                                .map(FuzzyPath.Edge::triple)
                                                .toList(),
                                        directions(each))))
                        .as(query + data)
                        .doesNotHaveDuplicates();
                assertThat(rankings(actual, count + 1)).as(query + "\n" + data).isEqualTo(rankings(all, count));
                Recomputation.check(prepared, Bench.DEFAULT_PREFIX + query, Map.of());
            }
            Statistics.collect(all.size()
                    > rankings(all, count).values().stream()
                            .mapToInt(List::size)
                            .sum());
        } catch (NoVerdict tooMany) {
            Statistics.collect(false);
        }
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10));
    }

    private static List<Boolean> directions(Found path) {
        return path.edges().stream()
                .map(edge -> edge.backward()
                        && !edge.triple().getSubject().equals(edge.triple().getObject()))
                .toList();
    }

    private static Found found(Answer answer) {
        FuzzyPath path = FuzzyPath.of(answer.get("path")).orElseThrow();
        return new Found(
                List.of(path.nodes().get(0), path.nodes().get(path.edges().size())), answer.degree(), path.edges());
    }

    private static Map<List<Node>, List<Ranking>> rankings(List<Found> paths, int count) {
        Map<List<Node>, List<Ranking>> byPair = paths.stream()
                .collect(Collectors.groupingBy(
                        Found::ends,
                        Collectors.mapping(
                                each -> new Ranking(
                                        Math.round(each.degree() * 1e8 + 0.013),
                                        each.edges().size()),
                                Collectors.toList())));
        byPair.replaceAll(
                (pair, all) -> all.stream().sorted(BEST_FIRST).limit(count).toList());
        return byPair;
    }

    private static boolean isNode(Node term) {
        return term.isURI() && term.getLocalName().matches("n\\d");
    }

    private static boolean isLink(Triple triple) {
        return isNode(triple.getSubject()) && isNode(triple.getObject());
    }

    private static void enumerate(
            Context context, PathExpression path, List<Node> nodes, List<FuzzyPath.Edge> edges, List<Found> all) {
        Node at = nodes.get(edges.size());
        // A loop is one edge, which may match in either direction.
        Stream<List<FuzzyPath.Edge>> readings = edges.size() == 1 && at.equals(nodes.get(0))
                ? Stream.of(
                        edges,
                        List.of(new FuzzyPath.Edge(
                                edges.get(0).triple(), edges.get(0).degree(), true)))
                : Stream.of(edges);
        readings.filter(any -> context.walks().has(at))
                .flatMap(reading -> context.walks().along(path, nodes, reading).stream())
                .map(Walk::degree)
                .max(Double::compare)
                .ifPresent(degree -> all.add(new Found(List.of(nodes.get(0), at), degree, edges)));
        if (all.size() > MOST_PATHS) {
            throw new NoVerdict("too many paths");
        } else if (!edges.isEmpty() && at.equals(nodes.get(0))) {
            return;
        }
        context.graph().degrees().forEach((triple, degree) -> {
            boolean backward = !triple.getSubject().equals(at);
            Node next = backward ? triple.getSubject() : triple.getObject();
            if (isLink(triple) && (!backward || triple.getObject().equals(at)) && nodes.lastIndexOf(next) <= 0) {
                enumerate(
                        context,
                        path,
                        plus(nodes, next),
                        plus(edges, new FuzzyPath.Edge(triple, degree, backward)),
                        all);
            }
        });
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
