package org.furql.internal.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PushDownFiltersTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?a :p ?n FILTER(?n IS young)                        --> Match*
            { ?a :p ?n } UNION { ?a :q ?n } FILTER(?n IS young) --> Union(Match*, Match*)
            ?a :p ?n MINUS { ?a :q ?m } FILTER(?n IS young)     --> Minus(Match*, Match)
            ?a :p ?n OPTIONAL { ?a :q ?m FILTER(?n IS young) }  --> LeftJoin(Match, Match*)
            """)
    void filterJoinsTheMatchThatBindsItsVariables(String pattern, String plan) {
        assertThat(Compiled.plan(pattern)).isEqualTo(plan);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?a :p ?b OPTIONAL { ?a :q ?n } FILTER(?n IS young)",
                "{ ?a :p ?n } UNION { ?a :q ?b } FILTER(?n IS young)",
                "?a :p ?n BIND(DEGREE() AS ?d) FILTER(?n IS young)",
                "?a :p ?n FILTER(?n IS young) FILTER(DEGREE() > 0.5)",
                "?a :p ?n FILTER(RAND() < ?n)",
                "GRAPH ?g { ?a :p ?n } FILTER EXISTS { ?a :q ?n }",
                "{ SELECT ?n { ?a :p ?n } LIMIT 1 } FILTER(?n IS young)"
            })
    void filterStaysWhereMovingItCouldChangeADegree(String pattern) {
        assertThat(Compiled.plan(pattern)).startsWith("Filter*");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            GOEDEL      --> ?n IS young      --> LeftJoin(Match*, Match)
            LUKASIEWICZ --> ?n IS young      --> Filter*(LeftJoin(Match, Match))
            LUKASIEWICZ --> ?n < 3 || ?n > 9 --> LeftJoin(Match*, Match)
            """)
    void fuzzyFilterPassesAnOptionalOnlyUnderMin(String logic, String filter, String plan) {
        assertThat(Compiled.plan("LOGIC " + logic, "?a :p ?n OPTIONAL { ?a :q ?m } FILTER(" + filter + ")"))
                .isEqualTo(plan);
    }
}
