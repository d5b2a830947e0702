package org.furql.cases;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.fuseki.main.FusekiServer;
import org.furql.Interpretation;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The cases through other stores' endpoints. */
class RemoteCasesTest {
    private static final List<AutoCloseable> OPENED = new ArrayList<>();
    private static final String REIFIED_TRIPLE = "questions.cases: reified_triple_asserts_nothing";
    private static final String EDGE_PROPERTY = "fudge.cases: edge_variable";
    private static Databases databases;

    private interface Server {
        String serve(Surf data) throws Exception;
    }

    @BeforeAll
    static void open(@TempDir Path folder) {
        databases = new Databases(folder);
        OPENED.add(databases);
    }

    @AfterAll
    static void close() throws Exception {
        for (AutoCloseable each : OPENED) {
            each.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> eachCaseHasItsAnswerOnFuseki() {
        return casesOn(Set.of(EDGE_PROPERTY, REIFIED_TRIPLE), data -> {
            FusekiServer server = FusekiServer.create()
                    .loopback(true)
                    .port(0)
                    .add("/ds", data.dataset(), false)
                    .start();
            OPENED.add(0, server::stop);
            return "http://127.0.0.1:" + server.getHttpPort() + "/ds";
        });
    }

    @TestFactory
    Stream<DynamicTest> eachCaseHasItsAnswerOnVirtuosoThoughItCutsResultsShort(@TempDir Path folder) throws Exception {
        assumeTrue(
                Virtuoso.isInstalled() || System.getenv("SURF_REQUIRE_VIRTUOSO") != null,
                "virtuoso-t is not on the PATH");
        Virtuoso virtuoso = new Virtuoso(folder);
        return casesOn(
                        Set.of(
                                EDGE_PROPERTY,
                                REIFIED_TRIPLE,
                                "paths.cases: inverse_and_wildcard",
                                "questions.cases: sources_add_up_past_a_cut"),
                        virtuoso::serve)
                .onClose(virtuoso::close);
    }

    /** The refused cases go on from a blank reifier. */
    private static Stream<DynamicTest> casesOn(Set<String> refused, Server server) {
        Map<Case.Source, String> urls = new HashMap<>();
        return Case.own().stream()
                .filter(example -> !example.fails())
                .map(example -> dynamicTest(example.name(), () -> {
                    Surf local = databases.with(example.source(), Databases.Storage.TDB2);
                    if (!urls.containsKey(example.source())) {
                        urls.put(example.source(), server.serve(local));
                    }
                    SurfQuery query = Surf.remote(urls.get(example.source()))
                            .query(example.query())
                            .interpretation(Interpretation.valueOf(example.interpretation()));
                    local.prefixes().forEach(query::prefix);
                    if (refused.contains(example.name())) {
                        assertThatThrownBy(query::select).hasMessageContaining("blank node");
                    } else {
                        CasesTest.check(example, query);
                    }
                }));
    }
}
