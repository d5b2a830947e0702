package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradedInsertTest {
    private final Surf surf = Surf.over(Datasets.inMemory("""
    :a :to :b {| fz:degree 0.5 |} , :c {| fz:degree 0.8 |} .
    :b :to :d {| fz:degree 0.9 |} .
    :c :to :d {| fz:degree 0.5 |} .
    :a :far :d {| fz:degree 0.7 ; :source 1 |} {| fz:degree 0.95 ; :source 2 |} .
    :a :size 5 . :b :size 0 .
    """));

    private List<String> rows(String query) {
        return surf.query(query).select().stream()
                .map(answer -> Optional.of(answer.get("x"))
                                .map(x -> x.isURI() ? x.getLocalName() : x.getLiteralLexicalForm())
                                .orElseThrow()
                        + " " + answer.degree())
                .toList();
    }

    @Test
    void tripleTakesTheBestDegreeOfItsRowsInEachReifier() {
        surf.update("LOGIC PRODUCT INSERT GRADED { ?s :far ?o } WHERE { ?s :to ?m . ?m :to ?o }");

        assertThat(rows("SELECT ?x { :a :far ?x }")).containsExactly("d 0.45");
        assertThat(rows("SELECT ?x { :a :far :d {| :source ?x ; fz:degree ?d |} FILTER (?d = 0.45) }"))
                .containsExactly("1 0.45", "2 0.45");
    }

    @Test
    void eachOperationSeesThoseBeforeIt() {
        surf.update("""
    INSERT DATA { :c :size 10 } ;
    DEFINEASC big AS (P0, P100) OF :size
    DELETE { ?x :size ?n } INSERT GRADED { ?x a :Big } WHERE { ?x :size ?n FILTER (?n IS big) } ;
    INSERT GRADED { GRAPH :g { ?x a :Big } } WHERE { ?x a :Big } CUT 0.5 ;
    WITH :g INSERT GRADED { ?x a :Copy } WHERE { ?x a :Big }""");

        assertThat(rows("SELECT ?x { GRAPH :g { ?x a :Copy } }")).containsExactly("c 1.0", "a 0.5");
        assertThat(rows("SELECT ?x { ?x :size ?n }")).containsExactly("b 1.0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", quoteCharacter = '`', textBlock = """
    INSERT GRADED { ?x a :Big } WHERE { ?x :size ?n FILTER (?n IS hgh) }  --> Did you mean 'high'?
    INSERT { ?x a :Big } WHERE { ?x :size ?n FILTER (?n IS high) }        --> With INSERT GRADED
    LOGIC PRODUCT INSERT { ?x a :Big } WHERE { ?x :size ?n }              --> With INSERT GRADED
    INSERT GRADED { ?x a :Big {| fz:degree 1 |} } WHERE { ?x :size ?n }   --> fz:degree
    """)
    void faultIsNamedAndNothingIsWritten(String update, String suggestion) {
        assertThatThrownBy(() -> surf.update("INSERT DATA { :z a :Big } ;\n" + update))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining(":2:")
                .hasMessageContaining(suggestion);
        assertThat(rows("SELECT ?x { ?x a :Big }")).isEmpty();
    }
}
