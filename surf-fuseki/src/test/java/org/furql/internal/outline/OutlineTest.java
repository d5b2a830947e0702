package org.furql.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.furql.Surf;
import org.furql.internal.engine.Prepared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    private static final Path DATA = Path.of(System.getProperty("surf.root"), "data");

    private static List<Sample> samples(Surf surf, String query, int mostRows) {
        try (QueryExecution built = surf.query(query).build()) {
            return new Outline(Prepared.of(built)).samples(mostRows);
        }
    }

    private static List<Sample> samples(String file, String query, int mostRows) {
        try (Surf surf = Surf.inMemory()) {
            surf.load(DATA.resolve(file));
            return samples(surf, query, mostRows);
        }
    }

    /** As in {@code 2.5 3 3}. */
    private static String spelled(Sample sample) {
        return IntStream.range(0, sample.values().size())
                .mapToObj(at -> (sample.values().get(at) + " ")
                        .replace(".0 ", " ")
                        .repeat(sample.counts().get(at)))
                .collect(Collectors.joining())
                .strip();
    }

    @Test
    void valuesAreSampledBesideFittedTermsAndDefinedRelations() {
        String query = """
                DEFINEASC t AS (P0, P100) OF :age
                DEFINE ?b :hit ?x AS { ?b :creator ?x . ?x :rating ?r FILTER (?r IS high) }
                SELECT * { ?b :hit ?x ; :age ?a FILTER (?a IS t) }""";

        assertThat(samples("albums.ttl", query, 100))
                .filteredOn(sample -> sample.term().equals("t"))
                .extracting(OutlineTest::spelled)
                .containsExactly("2 4 7 12 22");
    }

    /** The term's support holds no value at all, so a sample that heeded it would be empty. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            albums.ttl # SELECT * { ?x :rating ?r FILTER (?r IS VERY t) }                     # 2.5 3 3.5 4 4.5 5 5
            albums.ttl # SELECT * { ?a :friend ?b {| :since ?y |} FILTER (?y IS t) }         # 2015 2019 2021 2023 2024
            albums.ttl # SELECT * { ?x :age ?a FILTER (?a > 5 && ?a * 2 IS t) }              # 14 24 44
            albums.ttl # SELECT (?a IS t AS ?d) { ?x :age ?a }                               # 2 4 7 12 22
            albums.ttl # SELECT ?x { ?x :age ?a } ORDER BY (?a + 1 IS t)                     # 3 5 8 13 23
            albums.ttl # SELECT ?x { ?x :creator ?y } GROUP BY ?x HAVING (COUNT(?y) IS t)    # 1 2 2 2
            albums.ttl # SELECT * { :echo :age ?a FILTER EXISTS { :delta :age ?b FILTER (?b - ?a IS t) } } # 10
            albums.ttl # SELECT * { :echo :age ?a OPTIONAL { :delta :age ?b FILTER (?b + ?a IS t) } }      # 14
            albums.ttl # SELECT * { :echo :age ?a } HAVING q(?a) ARE ( :delta :age ?b FILTER (?b / ?a IS t) ) # 6
            albums.ttl # SELECT * { ?x :age ?a FILTER (WMEAN(2, ?a IS t, 1, ?a > 5)) }       # 2 4 7 12 22
            ways.ttl   # LOGIC PRODUCT SELECT * { :ann (:trusts+ | LENGTH IS t) ?b }         # 1 2 2.25
            ways.ttl   # SELECT * { ?a (:trusts+ | ST IS t) ?b }                             # 0.5 0.8 1 1
            ways.ttl   # SELECT * { :ann (:trusts+ | LENGTH IS t) ?b }                       # 1 2 2.25
            ways.ttl   # SELECT * { :ann (:trusts+ | HOPS IS t && ST > 0.1) ?b }             # 1 1 2
            papers.cypher # MATCH (p:Paper) WHERE p.year IS t RETURN p                       # 2015 2022 2023 2024
            papers.cypher # MATCH (j) WITH j.impact * 2 AS i WHERE i IS t RETURN i           # 4 9
            papers.cypher # MATCH (a)-[:wrote]->(p) WITH a, count(p) AS n WHERE n IS t RETURN a # 1 1 2 2
            papers.cypher # UNWIND [3, 1] AS n RETURN n IS t                                 # 1 3
            papers.cypher # MATCH (a)-[:helps|ST IS t]->(b)-[:helps|ST IS t]->(c) RETURN a   # 0.4 0.5 0.8
            papers.cypher # MATCH (a)-[:helps|Length IS t]->(b) RETURN a                     # 1.25 2 2.5
            papers.cypher # MATCH (a)-[:helps*|Length IS t]->(b) RETURN a                    # 1.25 2 2.5 3.25 4.5 5.75
            """)
    void sampleHoldsTheValuesOutsideTheSupport(String file, String body, String expected) {
        String query = "DEFINEASC t AS (9000, 9001) DEFINEQRELATIVEASC q AS (0, 1) " + body;

        assertThat(samples(file, query, 100)).singleElement().satisfies(sample -> {
            assertThat(sample.term()).isEqualTo("t");
            assertThat(spelled(sample)).isEqualTo(expected);
            assertThat(sample.complete()).isTrue();
        });
    }

    @Test
    void storedValuesAreThoseOfTheTypeAskedForInTheGraphAskedFor() {
        try (Surf surf = Surf.inMemory()) {
            surf.update("""
                    PREFIX : <urn:x:>
                    INSERT DATA {
                      :tree :age 300 .
                      GRAPH :g { :ann a :Person ; :age 30 . :bob a :Person ; :age "old" . :oak :age 200 }
                    }""");
            String query = "PREFIX : <urn:x:> DEFINEASC t AS (0, 1)"
                    + " SELECT * { GRAPH :g { ?x a :Person ; :age ?a FILTER (?a IS t) } }";

            assertThat(samples(surf, query, 100))
                    .containsExactly(new Sample("t", ":age", List.of(30.0), List.of(1), true));
        }
    }

    @Test
    void eachOfAPathsTermsGetsItsOwnMeasure() {
        String query = "DEFINEASC strong AS (0, 1) DEFINEDESC few AS (1, 3) DEFINEASC unused AS (0, 1)"
                + " SELECT * { :ann (:trusts+ | ST IS strong && HOPS IS few) ?b }";

        assertThat(samples("ways.ttl", query, 100))
                .extracting(sample -> sample.term() + ": " + sample.source())
                .containsExactly("strong: degrees of :trusts", "few: least hops");
    }

    @Test
    void sampleStopsAtItsBoundAndSaysSo() {
        String query = "DEFINEASC t AS (0, 1) SELECT * { ?x :date ?y FILTER (?y IS t) }";
        Sample sample = samples("albums.ttl", query, 3).get(0);

        assertThat(spelled(sample).split(" ")).hasSize(3);
        assertThat(sample.complete()).isFalse();
    }

    @Test
    void manyValuesAreThinnedAndKeepTheirCount() {
        Sample sample =
                Sample.of("t", "", IntStream.range(0, 12_345).asDoubleStream().toArray(), true);

        assertThat(sample.values()).hasSizeBetween(500, Sample.MOST_VALUES).isSorted();
        assertThat(sample.counts().stream().mapToInt(Integer::intValue).sum()).isEqualTo(12_345);
    }
}
