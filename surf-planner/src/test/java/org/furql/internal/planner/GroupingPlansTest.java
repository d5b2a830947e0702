package org.furql.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.FlatMatch;
import org.furql.internal.physical.FlatOptional;
import org.furql.internal.physical.KeyScan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingPlansTest {
    private static final String TWO_HOPS = "{ ?a :hub ?b . ?b :hub ?c }";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT (COUNT(*) AS ?n) %s",
                "SELECT ?a (AVG(?c) AS ?m) (SUM(?b) AS ?s) %s GROUP BY ?a HAVING (COUNT(*) > 1)"
            })
    void aggregateIsPushedBelowAJoinThatMultipliesRows(String query) {
        assertThat(Planned.operations(query.formatted(TWO_HOPS), Aggregate.class))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LOGIC PRODUCT SELECT (COUNT(*) AS ?n) %s",
                "SELECT (SUM(DEGREE()) AS ?n) %s",
                "SELECT (SUM(?a * ?c) AS ?n) %s",
                "SELECT (COUNT(DISTINCT ?c) AS ?n) %s",
                "SELECT (COUNT(*) AS ?n) %s GROUP BY ?a ?c",
                "SELECT (COUNT(*) AS ?n) { ?a :hub ?b . ?b :hub ?c FILTER (?a != ?c) }",
                "SELECT (COUNT(*) AS ?n) { ?a :one ?b . ?b :one ?c }"
            })
    void aggregateStaysWhereMovingItIsUnsafeOrSavesNothing(String query) {
        assertThat(Planned.operations(query.formatted(TWO_HOPS), Aggregate.class))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            SELECT ?a { ?a :p ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :q ?c )         --> 1
            SELECT DISTINCT ?a ?c { ?a :p ?b . ?b :p ?c }                               --> 1
            SELECT ?a (COUNT(*) AS ?n) { ?a :hub ?b } GROUP BY ?a                       --> 0
            SELECT ?c (COUNT(*) AS ?n) { ?a :p ?b OPTIONAL { ?b :q ?c } } GROUP BY ?c   --> 0
            SELECT ?a { ?a :p ?b . ?b :q :x } GROUP BY ?a HAVING most(?b) ARE ( ?b :q ?c ) --> 0
            """)
    void manyGroupsRunByAKeyThatEveryRowHasUnlessThatLosesASelectiveStart(String query, int scans) {
        assertThat(Planned.operations(query, KeyScan.class)).hasSize(scans);
    }

    @ParameterizedTest
    @CsvSource({"COUNT(*), true", "AVG(?b), true", "SAMPLE(?b), false", "COUNT(DISTINCT ?b), false"})
    void threadsGroupTheirOwnRowsOnlyWherePartialResultsMerge(String aggregate, boolean partial) {
        assertThat(Planned.operations("SELECT (" + aggregate + " AS ?n) { ?a :p ?b }", Aggregate.class)
                        .get(0)
                        .grouping()
                        .partial())
                .isEqualTo(partial);
    }

    @Test
    void statementOverTwoMatchesIsOneFlatQueryUnlessReasonsAreWanted() {
        String query = "SELECT ?a { ?a :p ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :q ?n FILTER (?n IS young) )";

        assertThat(Planned.operations(Planned.plan(query, PlanningOptions.Strategy.FLAT, false), FlatOptional.class))
                .hasSize(1);
        assertThat(Planned.operations(Planned.plan(query, PlanningOptions.Strategy.FLAT, true), FlatMatch.class))
                .hasSize(2);
    }

    @Test
    void subqueryAfterAPatternWithoutVariablesRunsByItself() {
        String query = "SELECT * { :a :one :b . ?c :hub ?d { SELECT (DEGREE() AS ?x) { ?e :p ?f } GROUP BY ?e } }";

        assertThat(Planned.operations(query, Aggregate.class)).hasSize(1);
    }
}
