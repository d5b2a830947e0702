package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.engine.Engine;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries that are large enough to be shared among cores, or to meet a limit. */
class LargeQueryTest {
    private static final int NODES = 2_500;
    private static final String TERMS = "DEFINEQRELATIVEASC most AS (0.2, 0.8) DEFINEASC high AS (1, 8) ";
    private static final String QUANTIFIED =
            "SELECT ?a { ?a :p ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :v ?n FILTER (?n IS high) )";
    private static final String PRODUCT = "{ ?a :p ?b . ?c :p ?d . ?e :p ?f }";
    private static final Dataset DATASET = Datasets.onTdb2(IntStream.range(0, NODES)
            .mapToObj(i -> ":n%d :v %d ; :p :n%d , :n%d {| fz:degree 0.%d |} ."
                    .formatted(i, i % 10, i * 7 % NODES, i / 3, 1 + i % 9))
            .collect(Collectors.joining("\n")));

    private final Surf surf = Surf.over(DATASET);

    private static SurfQuery limited(String text, long indexBytes, long rowBytes) {
        Engine engine = new Engine(Store.over(DATASET.asDatasetGraph()), indexBytes, new MemoryLimit(rowBytes));
        return new SurfQuery(engine, Optional.empty(), TERMS + text);
    }

    private static List<String> rows(SurfQuery query) {
        return query.select().stream().map(Answer::toString).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                QUANTIFIED,
                "SELECT ?b ?k (COUNT(DISTINCT ?a) AS ?c) (SUM(?n) AS ?s)"
                        + " { ?a :p ?b ; :v ?n BIND (CONCAT('k', STR(?n)) AS ?k) } GROUP BY ?b ?k",
                "SELECT ?a ?m (MAX(DEGREE()) AS ?best)"
                        + " { ?a :p ?b OPTIONAL { ?b :v ?m FILTER (?m > 6) } } GROUP BY ?a ?m CUT 0.3"
            })
    void groupingByKeysGivesTheSameAnswersInTheSameOrderEachTime(String text) {
        SurfQuery query = surf.query(TERMS + text);
        List<String> first = rows(query);

        assertThat(query.explain().plan()).contains("for each ?");
        assertThat(first.stream().sorted())
                .isNotEmpty()
                .isEqualTo(rows(surf.query(TERMS + text).route(Route.SPARQL)).stream()
                        .sorted()
                        .toList());
        assertThat(rows(query)).isEqualTo(first);
        assertThat(rows(surf.query(TERMS + text + " LIMIT 40"))).isEqualTo(first.subList(0, 40));
        assertThat(rows(query.why(0, 1))).isEqualTo(first);
    }

    @Test
    void withoutRoomForTheIndexGroupsComeAFewAtATime() {
        SurfQuery query = limited(QUANTIFIED, 0, 0);

        assertThat(query.explain().route()).isEqualTo(Route.SPARQL);
        assertThat(query.explain().plan()).contains("for each ?a");
        assertThat(rows(query).stream().sorted())
                .isEqualTo(
                        rows(surf.query(TERMS + QUANTIFIED)).stream().sorted().toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * { ?a :p ?b . ?c :v 1 }",
                "SELECT ?a { ?g :v 1 OPTIONAL { SELECT * %s } } LIMIT 1",
                "SELECT (COUNT(DISTINCT *) AS ?n) %s",
                "UNWIND range(1, 5000) AS a UNWIND range(1, 5000) AS b RETURN size(collect([a, b]))",
                "SELECT ?text { %s BIND (CONCAT(STR(?c), STR(?e)) AS ?text) } ORDER BY ?text LIMIT 1"
            })
    void resultBeyondTheLimitIsRefusedByName(String text) {
        assertThatThrownBy(limited(text.formatted(PRODUCT), Long.MAX_VALUE, 8 << 20)::select)
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining("the limit of 8 MB");
    }

    @Test
    void refusedQueryGivesItsMemoryBack() {
        Engine engine = new Engine(Store.over(DATASET.asDatasetGraph()), Long.MAX_VALUE, new MemoryLimit(8 << 20));
        assertThatThrownBy(new SurfQuery(engine, Optional.empty(), "SELECT * { ?a :p ?b . ?c :v 1 }")::select)
                .isInstanceOf(BadQueryException.class);

        assertThat(new SurfQuery(engine, Optional.empty(), "SELECT * { ?a :v 1 . ?b :v 2 }").select())
                .hasSize(62_500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SELECT ?a (COUNT(*) AS ?n) %s GROUP BY ?a", "SELECT * %s ORDER BY ?f LIMIT 1"})
    void timeOutEndsTheWorkOfEveryThread(String text) {
        assertThatThrownBy(surf.query(text.formatted(PRODUCT)).timeout(Duration.ofMillis(200))::select)
                .isInstanceOf(QueryCancelledException.class);

        assertThat(surf.select("SELECT ?b { :n1 :p ?b }")).hasSize(2);
    }
}
