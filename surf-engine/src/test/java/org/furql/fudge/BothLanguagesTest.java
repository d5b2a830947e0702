package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.furql.Answer;
import org.furql.Route;
import org.furql.Surf;

/** With {@code ST IS own}, a relationship gives its row its degree, as a triple does in FURQL. */
class BothLanguagesTest {
    private static final String TERMS =
            "DEFINEASC own AS (0, 1) DEFINEASC big AS (2, 8) DEFINEDESC short AS (2, 9) DEFINEQRELATIVEASC most"
                    + " AS (0.1, 0.9) ";

    private static final Map<String, String> QUESTIONS = Map.of(
            "MATCH (a)-[p|ST IS own]->(b) WHERE b.size IS big OR NOT a.size IS VERY big RETURN a, b",
            "SELECT ?a ?b { ?a :p ?b . ?a :size ?m . ?b :size ?n FILTER(?n IS big || ?m IS NOT VERY big) }",
            "MATCH (a)-[p|ST IS own]->(b) OPTIONAL MATCH (b)-[q|ST IS own]->(c) WHERE c.size IS big RETURN a, c",
            "SELECT ?a ?c { ?a :p ?b OPTIONAL { ?b :q ?c . ?c :size ?n FILTER(?n IS big) } }",
            "MATCH (a)-[p|ST IS own]->(b) WHERE NOT (b)-[q|ST IS own]->() RETURN DISTINCT a CUT 0.2",
            "SELECT DISTINCT ?a { ?a :p ?b FILTER NOT EXISTS { ?b :q [] } } CUT 0.2",
            "MATCH (a)-[((p|q)+)|ST IS own AND Length IS short]->(b) RETURN a, b",
            "SELECT ?a ?b { ?a ((:p|:q)+ | LENGTH IS short) ?b }",
            "MATCH (a)-[p|ST IS own]->(b) WITH a HAVING most(b) ARE ( (b)-[q|ST IS own]->(c) WHERE c.size IS big"
                    + " ) USING OWA RETURN a",
            "SELECT ?a { ?a :p ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :q ?c . ?c :size ?n FILTER(?n IS big) )"
                    + " USING OWA",
            "MATCH (a)-[p|ST IS own]->() WITH a, count(*) AS n WHERE n IS big OR n = 1 RETURN a, n",
            "SELECT ?a (COUNT(*) AS ?n) { ?a :p [] } GROUP BY ?a HAVING (COUNT(*) IS big || COUNT(*) = 1)");

    @Property(tries = 20, seed = "2019", shrinking = ShrinkingMode.OFF)
    void questionHasTheSameDegreesInBoth(@ForAll long seed) {
        Random random = new Random(seed);
        Surf surf = Surf.inMemory();
        for (int i = 0; i < 16; i++) {
            surf.put(
                    Triple.create(
                            name("n" + random.nextInt(6)), name(i % 2 == 0 ? "p" : "q"), name("n" + random.nextInt(6))),
                    random.nextInt(9) / 8.0);
        }
        IntStream.range(0, 6)
                .forEach(n ->
                        surf.update("INSERT DATA { <urn:x:n%d> <urn:x:size> %d }".formatted(n, random.nextInt(10))));

        QUESTIONS.forEach((fudge, furql) -> {
            List<Answer> expected = surf.query(TERMS + furql)
                    .prefix("", "urn:x:")
                    .route(Route.INDEX)
                    .onWarning(hint -> {})
                    .select();
            for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
                assertThat(surf.query(TERMS + fudge)
                                .prefix("", "urn:x:")
                                .route(route)
                                .onWarning(hint -> {})
                                .select())
                        .as(fudge)
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
            Statistics.collect(expected.isEmpty() ? "no rows" : "rows");
        });
        Statistics.coverage(coverage -> coverage.check("rows").percentage(share -> share > 80));
    }

    private static Node name(String local) {
        return NodeFactory.createURI("urn:x:" + local);
    }
}
