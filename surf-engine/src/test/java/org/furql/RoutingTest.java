package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.Datasets.node;
import static org.furql.Datasets.rows;
import static org.furql.Datasets.triple;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.apache.jena.system.Txn;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.furql.internal.engine.Engine;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest {
    private static final int EDGES = 3_000;
    private static final String ALL = "SELECT ?a ?b { ?a :p ?b }";
    private static final String GRAPH = IntStream.range(0, EDGES)
            .mapToObj(i -> ":n" + i + " :p :n" + (i * 7 % 100) + (i % 3 == 0 ? " {| fz:degree 0.5 |}" : "") + " ; :q :m"
                    + i + " .")
            .collect(Collectors.joining("\n"));

    private final Dataset dataset = Datasets.onTdb2(GRAPH);
    private final Surf surf = Surf.over(dataset);

    @Test
    void selectiveQueryUsesTheIndexOnlyOnceItIsWarm() {
        SurfQuery selective = surf.query("SELECT ?b { :n1 :p ?b }");
        assertThat(selective.explain().route()).isEqualTo(Route.SPARQL);
        assertThat(surf.query(ALL).explain().route()).isEqualTo(Route.INDEX);
        assertThat(surf.select(ALL)).hasSize(EDGES);
        assertThat(selective.explain().route()).isEqualTo(Route.INDEX);
    }

    @Test
    void queryThatOutgrowsTheBudgetIsAnsweredAsSparql() {
        Engine engine = new Engine(Store.over(dataset.asDatasetGraph()), 60 * EDGES, MemoryLimit.DEFAULT);
        SurfQuery both = new SurfQuery(engine, Optional.empty(), "SELECT ?a { ?a :p ?b ; :q ?c }").route(Route.INDEX);
        assertThat(both.explain().route()).isEqualTo(Route.SPARQL);
        assertThat(both.select()).hasSize(EDGES);
        for (String predicate : List.of(":p", ":q")) {
            assertThat(new SurfQuery(engine, Optional.empty(), "SELECT ?a { ?a " + predicate + " ?b }").select())
                    .hasSize(EDGES);
            assertThat(engine.index().triples()).isEqualTo(EDGES);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ALL,
                "SELECT DISTINCT ?b { ?a :p ?b }",
                "SELECT ?a { ?a ?p ?b FILTER(isIRI(?a)) }",
                "SELECT ?a { ?a :p :n7 }"
            })
    void pagesMakeUpTheWholeResultWhateverWasIndexedBefore(String text) {
        List<String> whole = rows(Surf.over(dataset).query(text));
        surf.select("SELECT * { ?a :q ?c }");
        int page = whole.size() / 4 + 1;
        List<String> paged = IntStream.range(0, 4)
                .mapToObj(i -> rows(surf.query(text + " LIMIT " + page + " OFFSET " + i * page)))
                .flatMap(List::stream)
                .toList();
        assertThat(paged).isEqualTo(whole);
    }

    @Test
    void firstRowsOfAnyGraphAreFoundWithoutReadingItAll() {
        AtomicLong read = new AtomicLong();
        Graph plain = Store.inMemory().dataset().getDefaultGraph();
        IntStream.range(0, 100_000).forEach(i -> plain.add(triple("s" + i, "p" + i % 5, "o" + i)));
        Graph counting = new GraphWrapper(plain) {
            @Override
            public ExtendedIterator<Triple> find(Node subject, Node predicate, Node object) {
                return super.find(subject, predicate, object).filterKeep(triple -> read.incrementAndGet() > 0);
            }
        };
        assertThat(Surf.over(DatasetFactory.wrap(DatasetGraphFactory.wrap(counting)))
                        .select("SELECT * { ?s ?p ?o } LIMIT 10"))
                .hasSize(10);
        assertThat(read.get()).isBetween(10L, 10_000L);
    }

    @Test
    void indexFollowsWritesByUsByOthersAndInsideATransaction() {
        SurfQuery query = surf.query("SELECT ?b { :n1 :p ?b }").route(Route.INDEX);
        assertThat(rows(query)).containsExactly("n7 1.0");
        surf.put(triple("n1", "p", "n7"), 0.25);
        assertThat(rows(query)).containsExactly("n7 0.25");
        Txn.executeWrite(
                dataset, () -> dataset.asDatasetGraph().getDefaultGraph().add(triple("n1", "p", "x")));
        assertThat(rows(query)).containsExactly("x 1.0", "n7 0.25");
        dataset.begin(TxnType.WRITE);
        dataset.asDatasetGraph().getDefaultGraph().remove(node("n1"), Node.ANY, node("x"));
        assertThat(rows(query)).containsExactly("n7 0.25");
        dataset.abort();
        dataset.end();
        assertThat(rows(query)).containsExactly("x 1.0", "n7 0.25");
    }

    @Test
    void eachOfManyReadersSeesOneCommittedState() throws Exception {
        String text = "SELECT DISTINCT (DEGREE() AS ?d) { :w :p|:q :w }";
        String update = "DELETE DATA { :w :p :w ; :q :w } ;"
                + " INSERT DATA { :w :p :w {| fz:degree %1$s |} ; :q :w {| fz:degree %1$s |} }";
        surf.update(update.formatted(0.01));
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            Future<?> writer =
                    threads.submit(() -> IntStream.range(2, 20).forEach(i -> surf.update(update.formatted(i / 100.0))));
            Callable<Void> reader = () -> {
                do {
                    assertThat(surf.query(text).route(Route.INDEX).select()).hasSize(1);
                } while (!writer.isDone());
                return null;
            };
            for (Future<Void> done : threads.invokeAll(List.of(reader, reader))) {
                done.get();
            }
            writer.get();
        } finally {
            threads.shutdown();
        }
        assertThat(surf.query(text).route(Route.INDEX).select().get(0).degree()).isEqualTo(0.19);
    }
}
