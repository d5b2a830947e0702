package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyNotTest {
    private final Surf surf = Surf.over(Datasets.inMemory("""
    :ann :age 24 ; :trusts :bob {| fz:degree 0.9 ; :since 2020 |} , :cyril {| fz:degree 0.4 |} .
    :bob :age 31 ; :trusts :ann .
    :cyril :age 37 .
    """));

    private Reason whyNot(String query, String column, String term) {
        return surf.query("DEFINEASC old AS (30, 40) " + query).whyNot(Map.of(column, term));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
    SELECT ?b { :ann :trusts ?b }         --> rank 2
    SELECT ?b { :ann :trusts ?b } CUT 0.5 --> CUT 0.5 hides it: it has degree 0.4 and rank 2
    SELECT ?b { :ann :trusts ?b } LIMIT 1 --> LIMIT 1 hides it: it has degree 0.4 and rank 2
    """)
    void answerThatExistsHasItsDegreeAndRank(String query, String verdict) {
        Reason reason = whyNot(query, "b", ":cyril");

        assertThat(reason.text()).contains(verdict);
        assertThat(reason.degree()).isEqualTo(0.4);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
    SELECT ?a { ?a :age ?n ; :trusts ?b FILTER (?n IS old && ?n > 1) }  --> ?n = 24 IS old
    SELECT ?a { ?a :age ?n ; :trusts :ann }                             --> no match for :ann :trusts :ann
    SELECT ?a { ?a :trusts ?b } GROUP BY ?a HAVING (COUNT(?b) > 2)      --> COUNT(?b) > 2, with 2
    MATCH (a)-[r:trusts]->() WHERE r.since IS old AND a.age IS old RETURN a --> a.age = 24 IS old
    """)
    void nearestMatchMarksTheOnePartThatFails(String query, String failing) {
        Reason reason = whyNot(query, "a", ":ann");

        assertThat(reason.degree()).isZero();
        assertThat(leaves(reason).filter(part -> part.degree() == 0).map(Reason::text))
                .containsExactly(failing);
    }

    private static Stream<Reason> leaves(Reason reason) {
        return reason.parts().isEmpty()
                ? Stream.of(reason)
                : reason.parts().stream().flatMap(WhyNotTest::leaves);
    }

    @Test
    void statementOfTruthZeroShowsItsArithmetic() {
        Reason reason = whyNot(
                "SELECT ?a { ?a :trusts ?b } GROUP BY ?a HAVING almostAll(?b) ARE ( ?b :trusts ?a )", "a", ":ann");

        assertThat(reason.parts().get(0).text()).contains("0.9 / 1.3 = 0.6923", "almostAll(0.6923) = 0");
    }

    @Test
    void absentTermGetsItsNearestSpelling() {
        assertThat(whyNot("SELECT ?b { :ann :trusts ?b }", "b", ":cyrl").text())
                .isEqualTo("the data has no :cyrl; did you mean :cyril?");
    }

    @Test
    void unknownColumnIsAnError() {
        assertThatThrownBy(() -> whyNot("SELECT ?band { :ann :trusts ?band }", "bnd", ":bob"))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining("Did you mean 'band'?");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
    SELECT * { ?a :trusts ?b . ?b :since ?t }          --> {| :since ?value |}
    MATCH (a)-[:trusts]->(b) WHERE b.since > 0 RETURN b --> read r.since
    SELECT * { :anne :trusts ?b }                      --> did you mean :ann?
    """)
    void emptyAnswerGetsAHintThatIsTrueOfTheData(String query, String hint) {
        List<String> warnings = new ArrayList<>();
        surf.query(query).onWarning(warnings::add).select();

        assertThat(warnings).singleElement().asString().contains(hint);
    }

    @Test
    void emptyAnswerOverKnownNamesGetsNoHint() {
        List<String> warnings = new ArrayList<>();
        surf.query("SELECT * { :cyril :trusts ?b {| :since ?t |} }")
                .onWarning(warnings::add)
                .select();

        assertThat(warnings).isEmpty();
    }
}
