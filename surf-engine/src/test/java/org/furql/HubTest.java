package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Queries whose nested loops would take the square of a hub's neighbours. The rows that each step gives are counted,
 * and no time.
 */
class HubTest {
    private static final int NEIGHBOURS = 3_000;
    private static final Pattern FOUND = Pattern.compile("found ([\\d,]+),");
    private static final Surf SURF = Surf.inMemory();

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        String lines = IntStream.rangeClosed(1, NEIGHBOURS)
                .mapToObj(i -> ":hub :p :n%1$d {| fz:degree %3$s |} . :n%1$d :p :hub ; :x %1$d ; :y %4$d ."
                        .concat(" :g%1$d { :n%1$d :q :n%2$d }")
                        .formatted(i, i + 1, (double) i / (NEIGHBOURS + 1), 2 * i))
                .collect(Collectors.joining(
                        "\n", "PREFIX : <http://example.org/> PREFIX fz: <urn:furql:ns:> :n1 :p :n2 .\n", ""));
        SURF.load(Files.writeString(folder.resolve("hub.trig"), lines));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            SELECT * { ?a :p ?b . ?b :p ?c . ?c :p ?a }                                 --> 3
            SELECT DISTINCT ?a { ?a :p ?b . ?b :p ?c }                                  --> 3001
            SELECT DISTINCT ?d { ?a :p/:p/:p ?d }                                       --> 3001
            SELECT (COUNT(*) AS ?n) { ?a :p ?b . ?b :p ?c } HAVING (COUNT(*) = 9003002) --> 1
            SELECT ?a (AVG(?x) AS ?m) { ?a :p/:p/:x ?x } GROUP BY ?a HAVING (?m = 1500.5) --> 3000
            SELECT * { ?a :x ?x . ?b :y ?y FILTER (?x + 1 = ?y) }                       --> 1500
            SELECT * { ?a :x ?x FILTER NOT EXISTS { ?b :y ?y FILTER (?x = ?y) } }       --> 1500
            SELECT * { GRAPH ?g { ?a :q ?b } GRAPH ?h { ?b :q ?c } }                    --> 2999
            SELECT * { GRAPH ?g { ?a :q ?b } OPTIONAL { GRAPH ?h { ?b :q ?c } } }       --> 3000
            MATCH (a)-[:p]->(b)-[:p]->(c) WITH count(*) AS n WHERE n = 9003002 RETURN n --> 1
            MATCH (a), (b) WHERE a.x + 1 = b.y RETURN a, b                              --> 1500
            """)
    void workFollowsTheInputAndTheAnswer(String text, int answers) {
        SurfQuery query = SURF.query(text);

        assertThat(query.select()).hasSize(answers);
        assertThat(FOUND.matcher(query.analyze().plan())
                        .results()
                        .map(found -> Long.parseLong(found.group(1).replace(",", ""))))
                .isNotEmpty()
                .allMatch(rows -> rows < 20 * NEIGHBOURS);
    }

    @Test
    void relationshipIsNotUsedTwiceOnceTheGraphHasALoop() {
        try (Surf surf = Surf.inMemory()) {
            surf.dataset().getPrefixMapping().setNsPrefix("", "urn:x:");
            String twoHops = "MATCH (a)-[:p]->(b)-[:p]->(c) RETURN a, b, c";
            surf.update("INSERT DATA { :a :p :b . :b :p :c }");
            assertThat(surf.query(twoHops).route(Route.INDEX).select()).hasSize(1);

            surf.update("INSERT DATA { :c :p :c }");

            assertThat(surf.query(twoHops).route(Route.INDEX).select()).hasSize(2);
        }
    }
}
