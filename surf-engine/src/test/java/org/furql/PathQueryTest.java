package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furql.Datasets.node;
import static org.furql.Datasets.rows;
import static org.furql.Datasets.triple;

import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathQueryTest {
    /** From s to t there is a short, weak way and a long, strong one. */
    private static final String WAYS = """
            :s :to :t {| fz:degree 0.5 |} , :a {| fz:degree 0.9 |} .
            :a :to :b {| fz:degree 0.8 |} . :b :to :t . :t :to :s {| fz:degree 0.2 |} .
            """;

    private final Surf surf = Surf.over(Datasets.onTdb2(WAYS));

    private static Surf crisp(int edges, IntFunction<Triple> edge) {
        DatasetGraph dataset = Store.inMemory().dataset();
        dataset.prefixes().add("", Datasets.NAMESPACE);
        IntStream.range(0, edges).mapToObj(edge).forEach(dataset.getDefaultGraph()::add);
        return Surf.over(DatasetFactory.wrap(dataset));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            :to+                                   --> 0.8
            (:to+ | HOPS <= 2)                     --> 0.5
            (:to+ | LENGTH IS short)               --> 0.638889
            (:to+ | DISTANCE IS short)             --> 0.8
            (:to+ | DISTANCE > 2 OR HOPS = 1)      --> 0.5
            (:to+ | NOT HOPS <= 3)                 --> 0.2
            (:to | ST >= 0.9)/(:to+ | LENGTH = 2.25) --> 0.8
            ((:to{1,2} | ST < 0.6)+ | HOPS IS short) --> 0.5
            ^_{3,}                                 --> 0.2
            """)
    void pairHasTheDegreeOfItsBestPathFromEitherEnd(String path, String degree) {
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            for (String pattern : List.of(
                    ":s %s ?t FILTER(?t = :t)",
                    "?s %s :t FILTER(?s = :s)", ":s %s :t", "?s %s ?t FILTER(?s = :s && ?t = :t)")) {
                String text = "DEFINEDESC short AS (3,4) SELECT ?none { " + pattern.formatted(path) + " }";
                assertThat(rows(surf.query(text).route(route))).as(text).containsExactly("- " + degree);
            }
        }
    }

    @Test
    void boundPathGivesItsEdgesAsTheGraphHasThem() {
        Node term = surf.select("SELECT ?p { PATH ?p { ?x :to/:to/^:to :b } FILTER(?x = :a) }")
                .get(0)
                .get("p");
        Node copy = NodeFactory.createLiteralDT(
                term.getLiteralLexicalForm(), new BaseDatatype(term.getLiteralDatatypeURI()));
        FuzzyPath path = FuzzyPath.of(copy).orElseThrow();
        assertThat(path).isEqualTo(FuzzyPath.of(term).orElseThrow());
        assertThat(path.nodes()).containsExactly(node("a"), node("b"), node("t"), node("b"));
        assertThat(path.edges())
                .containsExactly(
                        new FuzzyPath.Edge(triple("a", "to", "b"), 0.8, false),
                        new FuzzyPath.Edge(triple("b", "to", "t"), 1, false),
                        new FuzzyPath.Edge(triple("b", "to", "t"), 1, true));
        assertThat(path.length()).isEqualTo(3.25);
        assertThat(FuzzyPath.of(node("a"))).isEmpty();
    }

    @Test
    void pathThroughAnyKindOfTermReadsBackFromItsText() {
        Surf odd = Surf.over(Datasets.inMemory(":s :to [ :to \"a \\\"b\\\"\\n\\u0001\\\\\"@en ] ."));
        Node term = odd.select("SELECT ?p { PATH ?p { :s :to{2} ?o } }").get(0).get("p");
        Node copy = NodeFactory.createLiteralDT(
                term.getLiteralLexicalForm(), new BaseDatatype(term.getLiteralDatatypeURI()));
        assertThat(FuzzyPath.of(copy)).isPresent().isEqualTo(FuzzyPath.of(term));
    }

    @Test
    void chainOfAMillionEdgesIsSearchedToItsEnd() {
        Node next = node("next");
        Surf chain = crisp(1_000_000, i -> Triple.create(node("n" + i), next, node("n" + (i + 1))));
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            assertThat(rows(chain.query("SELECT (COUNT(*) AS ?n) { :n0 (:next+ | HOPS > 10) ?end }")
                            .route(route)))
                    .containsExactly("999990 1.0");
        }
    }

    @Test
    void cliqueOfAThousandNodesIsSearchedWithoutEnumeratingPaths() {
        Node link = node("link");
        Node[] nodes = IntStream.range(0, 1_000).mapToObj(i -> node("n" + i)).toArray(Node[]::new);
        Surf clique = crisp(1_000_000, i -> Triple.create(nodes[i / 1_000], link, nodes[i % 1_000]));
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            assertThat(clique.query("SELECT ?end { :n0 (:link+ | HOPS >= 3 && LENGTH < 9) ?end }")
                            .route(route)
                            .select())
                    .hasSize(1_000);
        }
    }

    @Test
    void searchPastItsBudgetNamesTheConditionAndTheSetting() {
        String text = "SELECT ?t {\n:s ((:to|^:to)+ | LENGTH > 500) ?t }";
        assertThatThrownBy(surf.query(text).pathBudget(1_000)::select)
                .isInstanceOf(BadQueryException.class)
                .hasMessageStartingWith("query:2:19:")
                .hasMessageContainingAll("LENGTH > 500", "--path-budget");
        assertThatThrownBy(surf.query(text.replace("500", "1e9"))
                        .pathBudget(Long.MAX_VALUE)
                        .timeout(Duration.ofMillis(200))::select)
                .isInstanceOf(QueryCancelledException.class);
    }

    @ParameterizedTest
    @CsvSource({"rdf:reifies, INDEX", "rdf:reifies, SPARQL", ":says, INDEX", ":says, SPARQL"})
    void tripleTermThatTdb2HasRespeltIsANode(String predicate, Route route) {
        Surf written = Surf.over(Datasets.onTdb2(":a :v 0.50 . :e " + predicate + " <<( :a :v 0.50 )>> ."));

        assertThat(written.query("SELECT * { ?x :r* ?x }").route(route).select())
                .hasSize(4);
    }
}
