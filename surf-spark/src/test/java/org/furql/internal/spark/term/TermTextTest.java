package org.furql.internal.spark.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.spark.unsafe.types.UTF8String;
import org.furql.internal.formula.TermValues;
import org.furql.internal.value.Values;
import org.junit.jupiter.api.Test;

class TermTextTest {
    @Property(tries = 500, seed = "9")
    void anyTermComesBackThroughSpark(@ForAll("texts") String text, @ForAll("texts") String name) {
        Node iri = NodeFactory.createURI(name);
        Node typed = NodeFactory.createLiteralDT(text, new BaseDatatype("urn:" + name));
        List<Node> terms = List.of(
                iri,
                typed,
                NodeFactory.createBlankNode(name),
                NodeFactory.createLiteralString(text),
                NodeFactory.createLiteralLang(text, "en-GB"),
                NodeFactory.createLiteralDirLang(text, "ar", "rtl"),
                NodeFactory.createTripleTerm(
                        NodeFactory.createBlankNode(name), iri, NodeFactory.createTripleTerm(iri, iri, typed)),
                TermValues.term(List.of(text, Values.NULL, 1L, 1.0, List.of(), Map.of(name, List.of(true)))));

        assertThat(terms).allSatisfy(term -> {
            String carried = UTF8String.fromString(TermText.of(term)).toString();
            assertThat(carried).doesNotContainPattern("[\\x00-\\x1F]");
            assertThat(TermText.read(carried)).isEqualTo(term);
        });
    }

    @Test
    void rdfTermsAreSpelledAsInNTriples() {
        assertThat(TermText.of(NodeFactory.createLiteralString("a \"b\"\n\\é"))).isEqualTo("\"a \\\"b\\\"\\n\\\\é\"");
        assertThat(TermText.of(NodeFactory.createURI("urn:a b"))).isEqualTo("<urn:a\\u0020b>");
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "a", " ", "\"", "\\", "<", ">", "<<( ", "]", "\n", "\0", "\uD83D", "\uDE00", "é", "u0041", "@")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }
}
