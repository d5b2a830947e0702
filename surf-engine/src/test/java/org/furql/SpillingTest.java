package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpillingTest {
    private static final int NODES = 300;
    private static final long LITTLE = 1 << 20;
    private static final Surf SURF = Surf.over(Datasets.onTdb2(IntStream.range(0, NODES)
            .mapToObj(i -> ":n%d :v %d ; :p :hub {| fz:degree 0.%d |} .".formatted(i, i % 17, 1 + i % 89))
            .collect(Collectors.joining("\n"))));

    private static List<String> rows(SurfQuery query) {
        try (Stream<Answer> answers = query.stream()) {
            return answers.map(Answer::toString).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT ?a ?b { ?a :p ?h . ?b :p ?h }",
                "SELECT ?a ?b { ?a :p ?h ; :v ?n . ?b :p ?h } ORDER BY DESC(?n) ?b OFFSET 7",
                "SELECT DISTINCT ?x ?y { ?a :p ?h . ?b :p ?h BIND (?a AS ?x) BIND (?b AS ?y) }",
                "SELECT ?x ?y (SUM(?n) AS ?s)"
                        + " { ?a :p ?h ; :v ?n . ?b :p ?h BIND (?a AS ?x) BIND (?b AS ?y) } GROUP BY ?x ?y",
                "MATCH (a)-[:p]->(h)<-[:p]-(b) RETURN a, b, a.v AS v"
            })
    void answersBeyondTheMemoryComeAsTheyWouldWithinIt(String text) {
        List<String> expected = SURF.query(text).threads(1).select().stream()
                .map(Answer::toString)
                .toList();

        assertThat(expected).hasSizeGreaterThan(NODES * (NODES - 2));
        assertThat(rows(SURF.query(text).memory(LITTLE).threads(3))).isEqualTo(expected);
        assertThatThrownBy(SURF.query(text).memory(LITTLE)::select)
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining("the limit of 1 MB")
                .hasMessageContaining("--memory");
    }

    @Test
    void everyKindOfTermComesBackFromTheFile() {
        Surf surf = Surf.inMemory();
        surf.update("""
                PREFIX : <urn:x:>
                INSERT DATA { :s :p :a, [], "", "é😀", "x"@en-GB, "b"@ar--rtl, 007, "x"^^:own, 1e0,
                  <<( :a :b <<( :c :d 1 )>> )>> }""");
        String text = "SELECT ?t ?unbound { ?s <urn:x:p> ?t }";

        assertThat(rows(surf.query(text).memory(1))).hasSize(10).isEqualTo(rows(surf.query(text)));
    }

    @Test
    void streamHoldsNoTransaction() {
        try (Surf surf = Surf.inMemory()) {
            surf.update("INSERT DATA { <urn:a> <urn:p> 1, 2, 3, 4, 5 }");
            try (Stream<Answer> answers = surf.query("SELECT ?o { ?s <urn:p> ?o }").memory(1).stream()) {
                surf.update("CLEAR ALL");

                assertThat(answers).hasSize(5);
            }
        }
    }

    @Test
    void resourcesThatNoQueryCouldUseAreRefused() {
        assertThatThrownBy(() -> SURF.query("ASK {}").threads(0))
                .hasMessage("the number of threads must be from 1 to 1024, not 0");
        assertThatThrownBy(() -> SURF.query("ASK {}").memory(0))
                .hasMessage("a query's memory must be above zero, not 0");
    }

    @Test
    void rowThatALimitNeverAsksForCannotFailTheQuery() {
        assertThat(SURF.select("UNWIND [1, 0] AS x WITH 1 / x AS y RETURN y LIMIT 1"))
                .hasSize(1);
        assertThatThrownBy(() -> SURF.select("UNWIND [1, 0] AS x WITH 1 / x AS y RETURN y LIMIT 2"))
                .isInstanceOf(BadQueryException.class);
    }
}
