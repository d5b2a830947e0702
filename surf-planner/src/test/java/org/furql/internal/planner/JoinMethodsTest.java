package org.furql.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import org.furql.internal.physical.Expand;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.HashValue;
import org.furql.internal.physical.Intersect;
import org.furql.internal.physical.SemiJoin;
import org.furql.internal.physical.Subplan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoinMethodsTest {
    @Test
    void patternWithAConstantComesFirst() {
        assertThat(Planned.operations("SELECT * { ?a :p ?b . ?b :q ?c . ?c :r :x }", Expand.class))
                .extracting(expand -> expand.edge().triple().getPredicate().getLocalName())
                .containsExactly("r", "q", "p");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?a :p ?b . ?b :p ?c . ?c :p ?a                  --> 1
            ?a :p ?b . ?b :p ?c . ?c :p ?d                  --> 0
            ?a :one ?b . ?b :one ?c . ?c :one ?a            --> 0
            :x :p ?a OPTIONAL { ?a :q ?c } ?a ?any ?b       --> 0
            """)
    void cycleIsClosedByAnIntersectionWhereItsListsAreLong(String pattern, int intersections) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", Intersect.class))
                .hasSize(intersections);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?a :p ?x . ?b :q ?y FILTER (?x + 1 = ?y)",
                "?a :p ?x . ?b :q ?y FILTER (LCASE(?y) = LCASE(?x))",
                "?a :p ?x OPTIONAL { ?b :q ?y FILTER (?x = ?y) }",
                "?a :p ?x FILTER NOT EXISTS { ?b :q ?y FILTER (sameTerm(?x, ?y)) }",
                "{ ?a :p ?x BIND (?x + 1 AS ?z) } ?b :q ?y FILTER (?z = ?y)"
            })
    void equalityBetweenUnlinkedPartsIsHashed(String pattern) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", HashValue.class))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?a :p ?x . ?b :q ?y FILTER (?x < ?y)",
                "?a :p ?x . ?b :q ?y FILTER (?x = ?y || ?a = ?b)",
                "?a :p ?x . ?b :q ?y FILTER (?x + ?y = ?y)",
                "?a :p ?x . ?b :q ?y FILTER (?x + RAND() = ?y)",
                "?a :p ?x . ?b :q ?y FILTER (?x + DEGREE() = ?y)",
                "?a :p ?x . ?a :q ?y FILTER (?x = ?y)"
            })
    void otherFilterIsNotHashed(String pattern) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", HashValue.class))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            GRAPH ?g { ?a :p ?b } GRAPH ?h { ?b :p ?c OPTIONAL { ?c :q ?d } }           --> 1
            GRAPH ?g { ?a :p ?b } GRAPH ?g { ?b :p ?c }                                 --> 0
            GRAPH :g { ?a :p ?b } GRAPH :h { ?b :p ?c }                                 --> 0
            ?a :p ?b FILTER EXISTS { GRAPH ?h { ?b :p ?c } }                            --> 1
            ?a :p ?b FILTER EXISTS { GRAPH ?h { ?b :p ?c FILTER (?c != ?a) } }          --> 0
            """)
    void everyGraphIsSearchedOnceUnlessItsPatternReadsTheRow(String pattern, int hashJoins) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", HashJoin.class))
                .hasSize(hashJoins);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            :x :p ?a { SELECT ?a (COUNT(*) AS ?n) { ?a :q ?b } GROUP BY ?a }            --> true
            :x :p ?a { SELECT DISTINCT ?a ?b { ?a :q ?b } }                             --> true
            :x :p ?a { SELECT ?a { ?a :q ?b } LIMIT 100 }                               --> false
            :x :p ?n { SELECT ?a (COUNT(*) AS ?n) { ?a :q ?b } GROUP BY ?a }            --> false
            :x :p ?a { SELECT ?a ?c { ?c :q ?b OPTIONAL { ?b :q ?a } } }                --> false
            """)
    void bindingsGoIntoASubqueryOnlyWhereThatLeavesItsRowsAsTheyAre(String pattern, boolean pushed) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", HashJoin.class))
                .extracting(HashJoin::lateral)
                .containsExactly(pushed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            SELECT DISTINCT ?a { ?a :hub ?b . ?b :hub ?c }                              --> true
            SELECT ?a (MAX(?b) AS ?m) { ?a :hub ?b . ?b :hub ?c } GROUP BY ?a           --> true
            SELECT ?a { ?a :hub ?b . ?b :hub ?c }                                       --> false
            SELECT DISTINCT ?a ?c { ?a :hub ?b . ?b :hub ?c }                           --> false
            SELECT DISTINCT ?a ?d { ?a :hub ?b . ?b :hub ?c BIND (DEGREE() AS ?d) }     --> false
            SELECT (GROUP_CONCAT(?a) AS ?all) { ?a :hub ?b . ?b :hub ?c }               --> false
            QTAWARE SELECT DISTINCT ?a { ?a :hub ?b . ?b :hub ?c }                      --> false
            """)
    void unreadVariablesBecomeASemiJoinOnlyWhereTheBestRowAloneCounts(String query, boolean semiJoin) {
        assertThat(Planned.operations(query, SemiJoin.class).isEmpty()).isEqualTo(!semiJoin);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?a :hub ?b FILTER EXISTS { ?b :hub ?c }                         --> CACHED
            ?a :one ?b FILTER EXISTS { ?b :one ?c }                         --> ADJACENT
            ?a :hub ?b FILTER EXISTS { ?b :hub ?c FILTER (RAND() < 0.5) }   --> NEVER
            """)
    void bestMatchIsCachedWhereArgumentsRepeatAndItsResultDoes(String pattern, Subplan.Reuse reuse) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", Filter.class)
                        .get(0)
                        .subplans())
                .extracting(Subplan::reuse)
                .containsExactly(reuse);
    }
}
