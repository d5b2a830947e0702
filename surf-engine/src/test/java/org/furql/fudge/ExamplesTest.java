package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.tdb2.TDB2Factory;
import org.furql.BadQueryException;
import org.furql.Explanation;
import org.furql.Route;
import org.furql.Surf;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.Request;
import org.furql.internal.engine.Resources;
import org.furql.internal.engine.Routing;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.score.Interpretation;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.Store;
import org.furql.reference.Recomputation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {
    private static final Map<String, String> GRAPHS =
            Map.of("people.txt", "fudge/people.cypher", "rdf.txt", "fudge/rdf.ttl");

    @TestFactory
    List<DynamicTest> eachQueryHasItsRowsOnBothRoutesAndBothStorages() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Map.Entry<String, String> graph : GRAPHS.entrySet()) {
            Surf memory = Surf.inMemory();
            Surf database = Surf.over(TDB2Factory.createDataset());
            for (Surf surf : List.of(memory, database)) {
                surf.load(Example.resource(graph.getValue()));
                for (Example example : Example.in(graph.getKey())) {
                    for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
                        tests.add(dynamicTest(
                                route + (surf.equals(memory) ? "" : ", TDB2") + ": " + example.query(),
                                () -> example.check(
                                        Example.rows(surf.query(example.query()).route(route)))));
                    }
                }
            }
        }
        return tests;
    }

    /** That is the plan of a selective query on a large graph. */
    @TestFactory
    List<DynamicTest> planThatKnowsNothingOfTheGraphGivesTheSameRows() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Map.Entry<String, String> graph : GRAPHS.entrySet()) {
            Dataset dataset = DatasetFactory.createTxnMem();
            Surf.over(dataset).load(Example.resource(graph.getValue()));
            Engine engine = new Engine(Store.over(dataset.asDatasetGraph()));
            for (Example example : Example.in(graph.getKey())) {
                for (Routing.Way way : Routing.Way.values()) {
                    tests.add(dynamicTest(
                            way + ": " + example.query(),
                            () -> example.check(withoutFacts(engine, example.query(), way))));
                }
            }
        }
        return tests;
    }

    @TestFactory
    Stream<DynamicTest> reasonsRecomputeEachDegree() throws IOException {
        Surf surf = Surf.inMemory();
        surf.load(Example.resource("fudge/people.cypher"));
        return Example.in("people.txt").stream()
                .map(example -> dynamicTest(
                        example.query(),
                        () -> Recomputation.check(surf.query(example.query()), example.query(), surf.prefixes())));
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsNamedWithItsPosition() throws IOException {
        Surf surf = Surf.inMemory();
        surf.load(Example.resource("fudge/people.cypher"));
        return Example.in("errors.txt").stream()
                .map(example -> dynamicTest(
                        example.query(),
                        () -> assertThatThrownBy(() -> surf.select(example.query()))
                                .isInstanceOf(BadQueryException.class)
                                .hasMessageStartingWith(
                                        "query:" + example.expected().get(0))));
    }

    @TestFactory
    Stream<DynamicTest> eachQueryIsExplainedWithSparqlThatJenaRuns() throws IOException {
        Dataset dataset = DatasetFactory.createTxnMem();
        Surf surf = Surf.over(dataset);
        surf.load(Example.resource("fudge/people.cypher"));
        return Example.in("people.txt").stream()
                .map(example -> dynamicTest(example.query(), () -> {
                    Explanation explanation = surf.query(example.query()).explain();
                    assertThat(explanation.plan()).startsWith("select");
                    assertThatCode(() -> QueryExec.dataset(dataset.asDatasetGraph())
                                    .query(explanation.sparql(), Syntax.syntaxSPARQL_11)
                                    .table())
                            .doesNotThrowAnyException();
                }));
    }

    private static List<String> withoutFacts(Engine engine, String text, Routing.Way way) {
        Request request = new Request(
                new SourceText("query", text),
                "urn:base:",
                Map.of(),
                Map.of(),
                Map.of(),
                Interpretation.ZADEH,
                Optional.of(way),
                false,
                new DegreeOptions(Map.of(), Map.of()),
                Optional.empty(),
                1000,
                ValueStyle.TEXT,
                Resources.DEFAULT,
                warning -> {},
                note -> {});
        CompiledQuery query = engine.compile(request);
        CompiledQuery blind = new CompiledQuery(
                query.prologue(),
                query.logic(),
                query.from(),
                query.fromNamed(),
                query.form(),
                query.plan(),
                Optional.of(facts -> query.plan()),
                query.columns(),
                query.degreeColumn(),
                query.services(),
                query.parameters(),
                query.now(),
                query.fitting(),
                query.warnings());
        Answers answers = engine.evaluate(request, blind, new AtomicBoolean(), Evaluation::answers);
        return IntStream.range(0, answers.size())
                .mapToObj(row -> Example.row(
                        IntStream.range(0, answers.columns().size()).mapToObj(column -> answers.term(row, column)),
                        answers.degree(row)))
                .toList();
    }
}
