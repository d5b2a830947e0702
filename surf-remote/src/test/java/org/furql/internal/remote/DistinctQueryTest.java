package org.furql.internal.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.util.NodeFactoryExtra;
import org.furql.internal.store.scan.GraphRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistinctQueryTest {
    private static final Var S = Var.alloc("s");
    private static final Var O = Var.alloc("o");
    private static final DistinctQuery VALUES = new DistinctQuery(
            "?s <urn:p> ?o . ", new SolutionShape(List.of(S, O), List.of(S, O), Set.of(S), Set.of()), GraphRef.DEFAULT);

    private static Node term(String text) {
        return NodeFactoryExtra.parseNode(text);
    }

    /** A store that echoes the integer 1 in this way. */
    private static StoredNumbers echoing(String one) {
        return new StoredNumbers(() -> BindingFactory.binding(Var.alloc("whole"), term(one)));
    }

    private static List<Binding> run(String query) {
        Graph graph = RDFParser.fromString("<urn:a> <urn:p> 3, 1, 2 . <urn:b> <urn:p> 1, 2 .", Lang.TURTLE)
                .toGraph();
        return QueryExec.graph(graph).query(query).select().stream().toList();
    }

    @Test
    void pagesTogetherHoldEachRowOnceAndAsManyAsTheCount() {
        List<Binding> paged = IntStream.of(0, 2, 4)
                .mapToObj(offset -> run(VALUES.page(offset, 2)))
                .flatMap(List::stream)
                .toList();

        assertThat(paged).hasSize(5).containsExactlyInAnyOrderElementsOf(run(VALUES.upTo(Long.MAX_VALUE)));
        assertThat(run(VALUES.count()).get(0).get("n")).isEqualTo(term("5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.123457e0             | "0.123456789e0" | 1             | 0.123456789e0
            0.5e0                  | "no number"     | 1             | 0.5e0
            "7"^^xsd:int           | "7"             | "1"^^xsd:int  | 7
            "7"^^xsd:int           | "7"             | 1             | "7"^^xsd:int
            "1.5e3"^^xsd:decimal   | "1.5e3"         | 1             | 1500.0
            "inf"^^xsd:decimal     | "inf"           | 1             | "INF"^^xsd:double
            """)
    void numberComesBackAsTheStoreHoldsIt(String given, String text, String echo, String expected) {
        Binding row = BindingFactory.binding(O, term(given), Var.alloc("__of_o"), term(text));

        assertThat(VALUES.restored(row, echoing(echo))).isEqualTo(BindingFactory.binding(O, term(expected)));
    }
}
