package org.furql.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.Interpretation;
import org.furql.Route;
import org.furql.SurfException;
import org.furql.SurfQuery;
import org.furql.reference.Recomputation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CasesTest {
    private static Databases databases;

    @BeforeAll
    static void open(@TempDir Path folder) {
        databases = new Databases(folder);
    }

    @AfterAll
    static void close() {
        databases.close();
    }

    @TestFactory
    Stream<DynamicTest> eachCaseHasItsAnswerOnBothRoutesAndBothStorages() {
        return Stream.of(Databases.Storage.values()).flatMap(storage -> onBothRoutes(Case.own(), storage));
    }

    /** The SPARQL route takes minutes on these, which is too long for every build. */
    @TestFactory
    Stream<DynamicTest> eachCaseOnPublicDataHasItsAnswerOnTheIndex() {
        return onPublicData().stream()
                .map(example -> dynamicTest(example.name(), () -> check(example, Route.INDEX, Databases.Storage.TDB2)));
    }

    @TestFactory
    Stream<DynamicTest> reasonsRecomputeEachCasesDegrees() {
        return Case.own().stream()
                .filter(example -> !example.fails())
                .flatMap(example -> Stream.of(Route.INDEX, Route.SPARQL)
                        .map(route -> dynamicTest(
                                example.name() + ", " + route,
                                () -> Recomputation.check(
                                        query(example, route, Databases.Storage.TDB2),
                                        example.query(),
                                        databases
                                                .with(example.source(), Databases.Storage.TDB2)
                                                .prefixes()))));
    }

    @TestFactory
    Stream<DynamicTest> indexRouteRunsEachCaseOnTheIndex() {
        return plansOf(Case.own());
    }

    @TestFactory
    Stream<DynamicTest> indexRouteRunsEachCaseOnPublicDataOnTheIndex() {
        return plansOf(onPublicData());
    }

    private static List<Case> onPublicData() {
        Path shared = Path.of(System.getProperty("surf.root")).resolveSibling("shared");
        assumeTrue(Files.exists(shared.resolve("cases")), "the public data is not at ../shared");
        return Stream.of("real.cases", "paths.cases", "fudge.cases", "cypher.cases")
                .flatMap(name -> Case.read(shared.resolve("cases").resolve(name)).stream())
                .filter(example ->
                        example.source().files().stream().anyMatch(file -> file.startsWith(shared.resolve("data"))))
                .toList();
    }

    private static Stream<DynamicTest> onBothRoutes(List<Case> cases, Databases.Storage storage) {
        return cases.stream()
                .flatMap(example -> Stream.of(Route.INDEX, Route.SPARQL)
                        .map(route -> dynamicTest(
                                example.name() + ", " + route + ", " + storage, () -> check(example, route, storage))));
    }

    private static void check(Case example, Route route, Databases.Storage storage) {
        if (example.fails()) {
            assertThatThrownBy(() -> query(example, route, storage).select())
                    .isInstanceOf(SurfException.class)
                    .hasMessageContainingAll(example.expected().errors().toArray(String[]::new));
            return;
        }
        check(example, query(example, route, storage));
    }

    static void check(Case example, SurfQuery query) {
        try (QueryExecution execution = query.build()) {
            RowSet result = RowSet.adapt(execution.execSelect());
            List<Var> columns = result.getResultVars();
            example.check(
                    Var.varNames(columns),
                    result.stream()
                            .map(row -> columns.stream()
                                    .map(name -> Optional.ofNullable(row.get(name)))
                                    .toList())
                            .toList());
        }
    }

    private static Stream<DynamicTest> plansOf(List<Case> cases) {
        return cases.stream()
                .filter(example -> !example.fails())
                .map(example -> dynamicTest(example.name(), () -> {
                    List<String> onIndex = stepsOf(example, Route.INDEX);
                    long statements = Stream.of(example.query().split("\\s+"))
                            .filter("ARE"::equals)
                            .count();

                    assertThat(onIndex).isNotEmpty().allMatch(step -> step.contains("[index]"));
                    assertThat(onIndex)
                            .filteredOn(step -> step.startsWith("quantify"))
                            .hasSize((int) statements);
                    assertThat(stepsOf(example, Route.SPARQL)).isNotEmpty().noneMatch(step -> step.contains("[index]"));
                }));
    }

    /** The plan's lines for matches, paths and quantifiers. */
    private static List<String> stepsOf(Case example, Route route) {
        return query(example, route, Databases.Storage.TDB2)
                .explain()
                .plan()
                .lines()
                .map(String::strip)
                .filter(line ->
                        Stream.of("match", "intersect", "path", "quantify").anyMatch(line::startsWith))
                .toList();
    }

    private static SurfQuery query(Case example, Route route, Databases.Storage storage) {
        return databases
                .with(example.source(), storage)
                .query(example.query())
                .interpretation(Interpretation.valueOf(example.interpretation()))
                .route(route);
    }
}
