package org.furql.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.parser.syntax.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuerySyntaxTest {
    @ParameterizedTest
    @CsvSource({
        "DEFINE, TERM, PEAKED",
        "defineasc, TERM, RISING",
        "DEFINEDESC, TERM, FALLING",
        "DEFINEQRELATIVE, RELATIVE_QUANTIFIER, PEAKED",
        "DEFINEQRELATIVEASC, RELATIVE_QUANTIFIER, RISING",
        "DEFINERELATIVEDESC, RELATIVE_QUANTIFIER, FALLING",
        "DEFINEQABSOLUTEDESC, ABSOLUTE_QUANTIFIER, FALLING",
        "DefineAbsoluteAsc, ABSOLUTE_QUANTIFIER, RISING"
    })
    void keywordGivesKindAndShape(String keyword, Declaration.Kind kind, Declaration.Shape shape) {
        assertThat(Trees.show(Trees.parse(keyword + " t AS (-1, .5, 2e1) ASK {}")
                        .prologue()
                        .declarations()))
                .isEqualTo("Declaration(t, " + kind + ", " + shape + ", -1.0, 0.5, 20.0)");
    }

    @Test
    void declarationsMixWithPrefixesCommasAndAClosingIn() {
        QueryTree query = Trees.parse("DEFINEASC a AS (1,2), PREFIX e: <e/> DEFINEASC b AS (1,2) IN ASK { ?s e:p 1 }");

        assertThat(query.prologue().declarations())
                .extracting(it -> it.name().text())
                .containsExactly("a", "b");
        assertThat(Trees.show(query.selection().where())).isEqualTo("Group(?s :e/p 1)");
    }

    @Test
    void queryPrefixesOverrideTheGivenOnesWhichOverrideTheBuiltInOnes() {
        SourceText text = new SourceText("q", "PREFIX a: <urn:query:> ASK {}");

        assertThat(FurqlParser.parse(text, Map.of("a", "urn:given:", "owl", "urn:given:"), Trees.BASE)
                        .prologue()
                        .prefixes())
                .contains(
                        Map.entry("a", "urn:query:"), Map.entry("owl", "urn:given:"), Map.entry("fz", "urn:furql:ns:"));
    }

    @Test
    void baseResolvesAgainstTheBaseBeforeIt() {
        QueryTree query = Trees.parse("BASE <a/b/> DESCRIBE <../c> ?x FROM <d> FROM NAMED <#e>");

        assertThat(Trees.show(List.of(query.form(), query.from(), query.fromNamed())))
                .isEqualTo("Describe(:a/c, ?x), :a/b/d, :a/b/#e");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT ?a { ?a p ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b q ?a ) && true",
                "SELECT ?a { ?a p ?b GROUP BY ?a HAVING most(?b) ARE ( ?b q ?a ) && true }",
                "SELECT ?a { ?a p ?b. GROUP BY ?a } HAVING (most(?b) ARE ( ?b q ?a. ) && true)"
            })
    void groupingMayStandInsideTheClosingBrace(String text) {
        Selection selection = Trees.parse(text).selection();

        assertThat(Trees.show(List.of(selection.where(), selection.groupBy(), selection.having())))
                .isEqualTo("Group(?a :p ?b), GroupKey(?a), And(Statement(most, ?b, Group(?b :q ?a)), true)");
    }

    @Test
    void modifiersOfASubqueryAreItsOwn() {
        Selection outer = Trees.parse("""
                SELECT * { SELECT DISTINCT ?a (1 AS ?b) {} GROUP BY (STR(?c) AS ?a) ?d HAVING (?a) BOUND(?d)
                           CUT 0.25 ORDER BY DESC(?a) ?b OFFSET 2 LIMIT 3 }""").selection();

        assertThat(Trees.show(outer.where().elements()))
                .isEqualTo("Selection(true, Column(?a), Column(?b, 1), Group(), GroupKey(STR(?c), ?a), GroupKey(?d), "
                        + "?a, BOUND(?d), 0.25, SortKey(?a, true), SortKey(?b, false), 2, 3)");
        assertThat(outer.cut()).isZero();
        assertThat(outer.limit()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void cutEndsTheGroupKeysEvenWhereAQuantifierHasItsName() {
        assertThat(Trees.parse("ASK {} GROUP BY ?cut CUT 1").selection().cut()).isEqualTo(1);
        assertThat(Trees.parse("ASK {} HAVING cut(?x) ARE () CUT 0.5")
                        .selection()
                        .cut())
                .isEqualTo(0.5);
    }

    @Test
    void limitBeyondALongIsNoLimit() {
        assertThat(Trees.parse("ASK {} LIMIT 99999999999999999999").selection().limit())
                .isEqualTo(Long.MAX_VALUE);
    }
}
