package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furql.Datasets.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names from SELECT in HAVING. */
class HavingTest {
    private static final String TERMS = "DEFINEASC many AS (0, 4) DEFINEQRELATIVEASC most AS (0, 1) ";

    private final Surf surf = Surf.over(Datasets.inMemory("""
            :ann :e :bob {| fz:degree 0.9 |} , :cy {| fz:degree 0.4 |} ; :v 1, 2 .
            :bob :e :ann ; :v 7 .
            """));
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?a (COUNT(?b) AS ?n) { ?a :e ?b } GROUP BY ?a HAVING (?n > 1)                      --> ann 2 0.9
            ?a (COUNT(?b) AS ?n) { ?a :e ?b } GROUP BY ?a HAVING (?n IS many)                  --> ann 2 0.5; bob 1 0.25
            (COUNT(*) AS ?n) (?n * 2 AS ?m) { ?a :e ?b } HAVING (?m = 6)                       --> 3 6 1.0
            ?a (SUM(?v) AS ?v) { ?a :v ?v } GROUP BY ?a HAVING (?v = 3 && MAX(?v) = 2)         --> ann 3 1.0
            ?a (STR(?a) AS ?s) { ?a :e ?b } GROUP BY ?a HAVING STRENDS(?s, "b")   --> bob http://example.org/bob 1.0
            (?v + 1 AS ?w) { ?a :v ?v } HAVING (?w > 3)                                        --> 8 1.0
            ?a (1 / (COUNT(*) - 1) AS ?n) { ?a :e ?b } GROUP BY ?a HAVING (!BOUND(?n))         --> bob - 1.0
            ?a (COUNT(*) AS ?n) { ?a :e ?b } GROUP BY ?a HAVING (BOUND(?n) && ?n < 2)          --> bob 1 1.0
            ?a { { SELECT ?a (DEGREE() AS ?d) { ?a :e ?b } GROUP BY ?a HAVING (?d < 1) } }     --> ann 0.9
            ?a (COUNT(*) AS ?n) {?a :e ?b} GROUP BY ?a HAVING most(?b) ARE (?b :v 1) || ?n > 1 --> ann 2 1.0; bob 1 1.0
            """)
    void nameStandsForItsColumn(String query, String expected) {
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            assertThat(rows(surf.query(TERMS + "SELECT " + query).route(route).onWarning(warnings::add)))
                    .containsExactlyInAnyOrder(expected.split("; "));
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            (RAND() AS ?n) { ?a :e ?b } GROUP BY ?a HAVING (?n < 0.5)                  --> RAND gives another value
            (DEGREE() AS ?n) { ?a :e ?b } GROUP BY ?a HAVING (?n IS many)              --> it reads the degree
            (COUNT(*) * ?k AS ?n) { ?a :e ?b } HAVING (?n > 1) VALUES ?k { 2 }         --> VALUES binds ?k after HAVING
            """)
    void nameThatWouldDifferFromItsColumnIsRefused(String query, String reason) {
        assertThatThrownBy(() -> surf.select(TERMS + "SELECT " + query))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining("HAVING cannot use ?n: " + reason);
    }

    @Test
    void namesThatDoubleEachOtherAreRefused() {
        String columns = IntStream.range(0, 60)
                .mapToObj(i -> "(?n%d + ?n%d AS ?n%d)".formatted(i, i, i + 1))
                .collect(Collectors.joining(" "));
        assertThatThrownBy(() -> surf.select("SELECT (COUNT(*) AS ?n0) " + columns + " {} HAVING (?n60 > 1)"))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining("over 500 operators");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EXISTS { ?a :v ?v FILTER(?v > ?n) }", "most(?b) ARE ( ?b :v ?v FILTER(?v > ?n) )"})
    void patternThatReadsANameIsWarnedOf(String having) {
        surf.query(TERMS + "SELECT (COUNT(*) AS ?n) { ?a :e ?b } GROUP BY ?a HAVING " + having)
                .onWarning(warnings::add)
                .select();
        assertThat(warnings).singleElement().asString().contains("does not see the ?n of SELECT");
    }

    @Test
    void minusInAStatementSharesTheVariablesOfASemiJoinBeforeIt() {
        Surf own = Surf.over(Datasets.inMemory(":a :r :b, :c . :b :q 1, 2 ; :v 1 . :c :q 1, 2 ."));
        String query = TERMS + "SELECT ?a { ?a :r ?x } GROUP BY ?a HAVING most(?x) ARE (?x :q ?y MINUS { ?x :v ?z })";

        assertThat(own.query(query).route(Route.INDEX).explain().plan()).contains("semi join");
        assertThat(Datasets.rows(own.query(query).route(Route.INDEX))).containsExactly("a 0.5");
    }
}
