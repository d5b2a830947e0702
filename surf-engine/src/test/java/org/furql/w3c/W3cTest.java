package org.furql.w3c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.Jena;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.RiotException;
import org.apache.jena.system.Txn;
import org.furql.BadQueryException;
import org.furql.Route;
import org.furql.Surf;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The query tests of the W3C's SPARQL 1.0, 1.1 and 1.2 suites. Their other tests are about HTTP and updates. */
class W3cTest {
    private static final List<Route> ROUTES = List.of(Route.INDEX, Route.SPARQL);

    private static List<Entry> entries;

    /** The reason for each test that is left out. */
    private static Map<String, String> excluded;

    @BeforeAll
    static void read() throws IOException {
        Path suites = Path.of(System.getProperty("surf.root")).resolveSibling("shared/w3c");
        assumeTrue(Files.isDirectory(suites), "the W3C suites are not at ../shared/w3c");
        entries = Stream.concat(
                        Entry.allUnder(suites).stream(), Entry.allUnder(suites.resolveSibling("w3c-1.2")).stream())
                .toList();
        try (InputStream list = W3cTest.class.getResourceAsStream("excluded.txt")) {
            excluded = new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .filter(line -> Jena.VERSION.startsWith("5.") || !line.contains("Jena 5"))
                    .map(line -> line.split(" +", 2))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        }
    }

    @Test
    void everyEntryIsOfAKnownTypeAndEveryExclusionNamesOne() {
        assertThat(entries.stream().map(entry -> entry.type().replace("11", "")).distinct())
                .containsExactlyInAnyOrder(
                        "PositiveSyntaxTest",
                        "NegativeSyntaxTest",
                        "QueryEvaluationTest",
                        "CSVResultFormatTest",
                        "ProtocolTest",
                        "PositiveUpdateSyntaxTest",
                        "NegativeUpdateSyntaxTest",
                        "UpdateEvaluationTest");
        assertThat(entries.stream().map(Entry::name)).containsAll(excluded.keySet());
    }

    @TestFactory
    Stream<DynamicTest> validQueryCompiles() {
        return onBothRoutes(
                "PositiveSyntax",
                (entry, route) -> assertThat(planOf(entry, route)).isNotBlank());
    }

    @TestFactory
    Stream<DynamicTest> invalidQueryIsRefused() {
        return onBothRoutes(
                "NegativeSyntax",
                (entry, route) -> assertThatThrownBy(() -> planOf(entry, route), entry.name())
                        .isInstanceOf(BadQueryException.class));
    }

    @TestFactory
    Stream<DynamicTest> queryHasTheExpectedResult() {
        return Stream.of("QueryEvaluation", "CSVResultFormat").flatMap(type -> onBothRoutes(type, W3cTest::evaluate));
    }

    @TestFactory
    Stream<DynamicTest> excludedTestStillFails() {
        return entries.stream()
                .filter(entry -> excluded.containsKey(entry.name()))
                .map(entry -> dynamicTest(entry.name() + ": " + excluded.get(entry.name()), () -> {
                    if (entry.type().startsWith("NegativeSyntax")) {
                        assertThat(planOf(entry, Route.INDEX)).isNotBlank();
                    } else {
                        assertThatThrownBy(() -> evaluate(entry, Route.INDEX))
                                .isInstanceOfAny(AssertionError.class, RiotException.class);
                    }
                }));
    }

    private static Stream<DynamicTest> onBothRoutes(String type, BiConsumer<Entry, Route> check) {
        return entries.stream()
                .filter(entry -> entry.type().startsWith(type) && !excluded.containsKey(entry.name()))
                .flatMap(entry -> ROUTES.stream()
                        .map(route -> dynamicTest(entry.name() + ", " + route, () -> check.accept(entry, route))));
    }

    /** Compiles without running, so that no SERVICE is called. */
    private static String planOf(Entry entry, Route route) {
        try (Surf surf = Surf.inMemory()) {
            return surf.query(entry.queryText())
                    .base(entry.queryIri())
                    .route(route)
                    .explain()
                    .plan();
        }
    }

    /** The suites leave the spelling of a computed number open. Where ours is not theirs, it must be stock Jena's. */
    private static void evaluate(Entry entry, Route route) {
        Result expected = expected(entry);
        Result actual;
        try (Surf surf = Surf.over(entry.dataset())) {
            Result result = Result.of(
                    surf.query(entry.queryText())
                            .base(entry.queryIri())
                            .route(route)
                            .build(),
                    entry.stockQuery());
            actual = inFormatOf(entry, result instanceof Result.Table table ? table.withoutDegree() : result);
        }
        boolean right = actual.matches(expected, rules(entry, false))
                || (actual.matches(expected, rules(entry, true))
                        && actual.matches(stockResult(entry), rules(entry, false)));
        assertThat(right)
                .withFailMessage(
                        () -> entry.name() + " on " + route + "\nexpected " + expected + "\nbut was  " + actual)
                .isTrue();
    }

    private static Result expected(Entry entry) {
        return inFormatOf(entry, Result.expectedBy(entry));
    }

    private static Result stockResult(Entry entry) {
        Dataset dataset = entry.dataset();
        Query query = entry.stockQuery();
        return inFormatOf(
                entry, Txn.calculateRead(dataset, () -> Result.of(QueryExecution.create(query, dataset), query)));
    }

    private static Result inFormatOf(Entry entry, Result result) {
        return entry.resultIri().endsWith(".csv") ? ((Result.Table) result).asText() : result;
    }

    private static Result.Rules rules(Entry entry, boolean byValue) {
        return new Result.Rules(entry.stockQuery().hasOrderBy(), entry.lax(), byValue);
    }
}
