package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PreferencesTest {
    private final Surf surf = Surf.inMemory();

    @BeforeEach
    void load() {
        surf.update("""
    PREFIX : <urn:furql:graph/>
    INSERT DATA { :ann :age 30 ; :land "FR" ; :trusts :bob {| fz:degree 0.5 |} .
                  :bob :land "TR" ; :born "2000-01-03"^^xsd:date ; :trusts :cy {| fz:degree 0.25 |} }""");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
    MATCH (a) WHERE a.land IS near :: 1.0 0.5
    MATCH (a) WHERE a.land IS VERY near AND a.born IS late :: 0.25
    MATCH (a {land: 'FR'}) WHERE MEAN(a.age IS young, a.land IS near) :: 0.875
    MATCH (a {land: 'TR'}) WHERE WMEAN(3, a.age IS young, 1, a.land IS near) :: 0.125
    MATCH (a {land: 'TR'}) WHERE NOT WMAX(0.25, a.age IS young, 1, false) :: 0.75
    MATCH (a {land: 'FR'}) WHERE most OF (a.age IS young, a.land = 'TR') USING OWA :: 0.375
    LOGIC PRODUCT MATCH (a {land: 'TR'}) WHERE a.land IS near AND a.land IS near :: 0.25
    LOGIC PRODUCT MATCH p = ()-[(trusts+)|ST < 0.2]->() WHERE ST(p) = 0.125 :: 1.0
    LOGIC LUKASIEWICZ SELECT * { :ann :trusts ?b OPTIONAL { ?b :trusts ?c } FILTER(!BOUND(?c)) } :: 0.5
    DEFINEASC young AS (0, 60) SELECT * { ?a :age ?n FILTER(?n IS young) } :: 0.5
    """)
    void queriesOfBothLanguagesUseAUsersTerms(String query, String degrees) {
        Surf withTerms = surf.withTerms("""
    DEFINEDESC young AS (25, 45), DEFINEQRELATIVEASC most AS (0, 1)  // a comment
    DEFINE near AS { "FR": 1, "TR" 0.5 }
    DEFINEASC late AS ("2000-01-01"^^xsd:date, "2000-01-05"^^xsd:date)""", "mine");

        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            assertThat(withTerms
                            .query(query)
                            .prefix("", "urn:furql:graph/")
                            .route(route)
                            .select())
                    .map(answer -> String.valueOf(answer.degree()))
                    .containsExactly(degrees.split(" "));
        }
    }

    @Test
    void logicOfTheTermsHoldsUnlessTheQueryHasItsOwn() {
        Surf multiplying = surf.withTerms("LOGIC PRODUCT", "mine");
        String query = "SELECT * { ?a <urn:furql:graph/trusts>{2} ?c }";

        assertThat(multiplying.select(query)).map(Answer::degree).containsExactly(0.125);
        assertThat(multiplying.select("LOGIC GOEDEL " + query))
                .map(Answer::degree)
                .containsExactly(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
    DEFINEASC a AS (2, 1) :: mine:1:16: the breakpoints of 'a' are out of order
    DEFINEASC a AS ("2001-01-01"^^xsd:date, "2000-01-01"^^xsd:date) :: 2001-01-01 comes before 2000-01-01
    DEFINE a AS { 1 0.5, 1.0 1 } :: mine:1:22: this value is listed twice
    DEFINE a AS { 1 2 } :: a listed degree lies from 0 to 1
    DEFINE a AS { 1 1 } DEFINEASC a AS (1, 2) :: 'a' is declared twice
    LOGIC GODEL :: Did you mean 'GOEDEL'?
    SELECT * { } :: mine:1:1: expected
    """)
    void faultInTheTermsIsNamedWithItsPlace(String terms, String message) {
        assertThatThrownBy(() -> surf.withTerms(terms, "mine"))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
    WMEAN(1, true, 2) :: WMEAN takes a weight before each condition
    WMEAN(?w, true) :: each weight of WMEAN must be a number
    WMEAN(0, true) :: cannot all be 0
    WMIN(2, true) :: the weights of WMIN lie from 0 to 1
    MEAN() :: MEAN takes conditions
    """)
    void wrongWeightsAreRefused(String condition, String message) {
        assertThatThrownBy(() -> surf.select("SELECT * { FILTER(" + condition + ") }"))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining(message);
    }

    @Test
    void newKeywordsStillNameTermsAndPredicates() {
        assertThat(surf.query("DEFINEASC logic AS (0, 60) DEFINEASC of AS (0, 30) SELECT * { ?a age|mean|of ?n"
                                + " FILTER(?n IS logic && ?n IS of) }")
                        .prefix("", "urn:furql:graph/")
                        .select())
                .map(Answer::degree)
                .containsExactly(0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEX", "SPARQL"})
    void patternAfterAnOptionalHasNoSayInWhetherItMatches(Route route) {
        Surf own = Surf.over(Datasets.inMemory("""
                :a :w 1 {| fz:degree 0.625 |} . :b :w 2 .
                :c :v 3 {| fz:degree 0.75 |} ; :q :c {| fz:degree 0.625 |} ."""));
        String query = "LOGIC LUKASIEWICZ SELECT ?a { OPTIONAL { ?a :w ?w OPTIONAL { ?c :v ?v } } ?c :q ?d }";

        assertThat(Datasets.rows(own.query(query).route(route))).containsExactly("b 0.375");
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEX", "SPARQL"})
    void fuzzyFilterAfterAnOptionalHasNoSayInWhetherItMatches(Route route) {
        String query = """
                PREFIX : <urn:furql:graph/> LOGIC LUKASIEWICZ DEFINEASC old AS (0, 120)
                SELECT ?n { ?a :age ?n OPTIONAL { ?a :trusts ?b } FILTER (?n IS old) }""";

        assertThat(surf.query(query).route(route).select()).isEmpty();
        assertThat(Datasets.rows(surf.query(query.replace("120", "40")).route(route)))
                .containsExactly("30 0.25");
    }
}
