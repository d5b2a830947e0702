package org.furql.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermSyntaxTest {
    private static Node term(String text) {
        return FurqlParser.term(new SourceText("--param", text), Trees.PREFIXES, Trees.BASE);
    }

    @ParameterizedTest
    @CsvSource({
        "007, 007, integer",
        "+0.50, +0.50, decimal",
        "-1.E3, -1.E3, double",
        "TRUE, true, boolean",
        "\"02\"^^xsd:int, 02, int"
    })
    void literalKeepsItsLexicalForm(String written, String lexical, String type) {
        assertThat(term(written).getLiteralLexicalForm()).isEqualTo(lexical);
        assertThat(term(written).getLiteralDatatypeURI()).isEqualTo(XSD.NS + type);
    }

    @Test
    void stringsDecodeEachEscapeOnce() {
        assertThat(term("'a\\tb\\\\u0041\\u005Cn\\U0001F600\\uD83D\\uDE00'").getLiteralLexicalForm())
                .isEqualTo("a\tb\\u0041\\n😀😀");
    }

    @Test
    void escapedQuoteOrLineEndStaysInsideItsString() {
        assertThat(term("\"a\\u0022b\\u000A\"").getLiteralLexicalForm()).isEqualTo("a\"b\n");
    }

    @Test
    void longStringHoldsQuotesAndLines() {
        assertThat(term("'''a''b\n#c'''@en")).isEqualTo(NodeFactory.createLiteralLang("a''b\n#c", "en"));
    }

    @Test
    void commentMayHoldWhatLooksLikeAnEscape() {
        assertThat(term("# C:\\users \\u000A 2\n1").getLiteralLexicalForm()).isEqualTo("1");
    }

    @Test
    void localNameLosesItsBackslashesAndKeepsItsPercentSigns() {
        assertThat(term(":a\\/b%20c.\\u0064𐐀").getURI()).isEqualTo(Trees.BASE + "a/b%20c.d𐐀");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ann", "?x", "_:b", "1 2", ":a } UNION { ?s ?p ?o"})
    void anythingButOneIriOrLiteralIsRefused(String text) {
        assertThatThrownBy(() -> term(text))
                .isInstanceOf(QueryError.class)
                .hasMessageContaining("expected one IRI or literal");
    }
}
