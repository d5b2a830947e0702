package org.furql.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.server.Running.send;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furql.Route;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test runs on data in memory and on a database. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class WritesTest {
    private static final String TRUSTED = "SELECT ?b { <urn:ann> <urn:trusts> ?b }";
    private static final int CLIENTS = 16;
    private static final int LINKS = 40;
    private static final int STATES = 8;

    @Parameter
    private boolean onDisk;

    private Running running;

    @BeforeEach
    void start(@TempDir Path folder) {
        Surf surf = Running.friends(onDisk ? Surf.openOrCreate(folder) : Surf.inMemory());
        Settings settings = new Settings("127.0.0.1", 0, "ds", Writing.UPDATES, Optional.empty(), Set.of());
        running = new Running(
                surf,
                Server.start(new ServedDataset(surf, Limits.DEFAULT, query -> query.route(Route.INDEX)), settings));
    }

    @AfterEach
    void stop() {
        running.close();
    }

    private int upload(String method, String target, String turtle) {
        return send(running.get("ds/data" + target)
                        .header("Content-Type", "application/trig")
                        .method(method, BodyPublishers.ofString("PREFIX fz: <urn:furql:ns:> " + turtle)))
                .statusCode();
    }

    @Test
    void indexFollowsUpdatesAndTheGraphStore() {
        assertThat(running.rows(TRUSTED)).containsExactly("urn:bob,0.8e0", "urn:cy,0.3e0");
        running.update("DELETE DATA { <urn:ann> <urn:trusts> <urn:bob> }");
        assertThat(running.rows(TRUSTED)).containsExactly("urn:cy,0.3e0");
        assertThat(upload("POST", "?default", "<< <urn:ann> <urn:trusts> <urn:dee> >> fz:degree 0.50 ."))
                .isEqualTo(200);
        assertThat(running.rows(TRUSTED)).containsExactly("urn:dee,0.5e0", "urn:cy,0.3e0");
        assertThat(upload("PUT", "?default", "PREFIX u: <urn:> u:ann u:trusts u:cy ."))
                .isEqualTo(200);
        assertThat(running.rows("SELECT ?b { u:ann u:trusts ?b }")).containsExactly("urn:cy,1.0e0");
        assertThat(upload("DELETE", "?default", "")).isEqualTo(204);
        assertThat(running.rows(TRUSTED)).isEmpty();
    }

    @Test
    void gradedInsertStoresTheDegreesOfItsRows() {
        running.update("""
                DEFINEASC strong AS (0, 2)
                INSERT GRADED { ?b <urn:owes> ?a } WHERE { ?a <urn:trusts> ?b FILTER (?a = <urn:ann> && 1 IS strong) }
                """);

        assertThat(running.rows("SELECT ?b { ?b <urn:owes> <urn:ann> }"))
                .containsExactly("urn:bob,0.5e0", "urn:cy,0.3e0");
    }

    @Test
    void graphStoreMakesReplacesAndDeletesNamedGraphs() {
        String named = "SELECT ?g ?o { GRAPH ?g { ?s <urn:p> ?o } }";
        assertThat(upload("PUT", "?graph=urn:g", "<urn:s> <urn:p> 1 {| fz:degree 0.4 |} ."))
                .isEqualTo(201);
        assertThat(running.rows(named)).containsExactly("urn:g,1,0.4e0");
        assertThat(upload("PUT", "?graph=urn:g", "<urn:s> <urn:p> 2 .")).isEqualTo(200);
        assertThat(running.rows(named)).containsExactly("urn:g,2,1.0e0");
        assertThat(upload("DELETE", "?graph=urn:g", "")).isEqualTo(204);
        assertThat(upload("DELETE", "?graph=urn:g", "")).isEqualTo(404);
        assertThat(send(running.get("ds/data?graph=urn:g")).statusCode()).isEqualTo(404);
        assertThat(running.rows(TRUSTED)).hasSize(2);
        assertThat(upload("PUT", "", "<urn:h> { <urn:s> <urn:p> 3 }")).isEqualTo(200);
        assertThat(running.rows(named)).containsExactly("urn:h,3,1.0e0");
        assertThat(running.rows(TRUSTED)).isEmpty();
    }

    @Test
    void failedWriteChangesNothingAndSparesTheNext() {
        String bad = "<urn:ann> <urn:trusts> <urn:lost> {| fz:degree 1.5 |}";
        HttpResponse<String> refused = running.update("CLEAR ALL; INSERT DATA { " + bad + " }");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("1.5");
        assertThat(running.update("CLEAR ALL; INSERT DATA { é").body()).startsWith("update:1:");
        assertThat(upload("PUT", "?default", bad + " .")).isEqualTo(400);
        assertThat(upload("PUT", "", "<urn:ann> <urn:trusts> <urn:gone> . é")).isEqualTo(400);
        assertThat(upload("PUT", "?default", "<urn:h> { <urn:s> <urn:p> 3 }")).isEqualTo(400);
        assertThat(upload("PUT", "?graph=union", "")).isEqualTo(400);
        assertThat(upload("POST", "?default", "<urn:ann> <urn:trusts> <urn:new> ."))
                .isEqualTo(200);
        assertThat(running.rows(TRUSTED)).containsExactly("urn:new,1.0e0", "urn:bob,0.8e0", "urn:cy,0.3e0");
    }

    /** In state n, the hub has {@code LINKS + n} links, each of degree n / 16. */
    private static String state(int n) {
        return IntStream.range(0, LINKS + n)
                .mapToObj(link -> "<urn:hub> <urn:link> <urn:n" + link + "> {| fz:degree " + n / 16.0 + " |} .")
                .collect(Collectors.joining(" "));
    }

    @Test
    void everyAnswerUnderSixteenClientsAndAWriterIsOfOneCommittedState() throws Exception {
        assertThat(upload("PUT", "?default", state(1))).isEqualTo(200);
        AtomicInteger committed = new AtomicInteger(1);
        Set<Integer> seen = ConcurrentHashMap.newKeySet();
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        try {
            List<Future<?>> clients = new ArrayList<>();
            for (int client = 0; client < CLIENTS; client++) {
                clients.add(pool.submit(() -> read(committed, seen)));
            }
            for (int n = 2; n <= STATES; n++) {
                while (!seen.contains(n - 1) && clients.stream().noneMatch(Future::isDone)) {
                    Thread.sleep(5);
                }
                int status = n % 2 == 0
                        ? running.update("DELETE WHERE { <urn:hub> ?p ?o }; INSERT DATA { " + state(n) + " }")
                                .statusCode()
                        : upload("PUT", "?default", state(n));
                assertThat(status).isBetween(200, 204);
                committed.set(n);
            }
            for (Future<?> client : clients) {
                client.get(60, TimeUnit.SECONDS);
            }
            assertThat(seen).hasSize(STATES);
        } finally {
            pool.shutdownNow();
        }
    }

    private void read(AtomicInteger committed, Set<Integer> seen) {
        for (int n = 0; n < STATES; ) {
            int before = committed.get();
            List<String> rows = running.rows("SELECT ?o { <urn:hub> <urn:link> ?o }");
            n = rows.size() - LINKS;
            assertThat(n).isBetween(before, committed.get() + 1);
            assertThat(rows)
                    .extracting(row -> Double.parseDouble(row.split(",")[1]))
                    .containsOnly(n / 16.0);
            seen.add(n);
        }
    }

    @Test
    void plainSparqlOnADatabaseTellsANumberFromTheNodeAtItsPosition(@TempDir Path place) {
        try (Running served = Running.on(Surf.openOrCreate(place.resolve("db")), Writing.UPDATES)) {
            served.update(IntStream.range(0, 300)
                    .mapToObj(n -> "<urn:a> <urn:p> " + n + " . ")
                    .collect(Collectors.joining("", "INSERT DATA { ", "<urn:b> <urn:p> <urn:b> }")));

            assertThat(served.query("ds/sparql", "SELECT ?x { ?x <urn:p> ?x }").body())
                    .isEqualTo("x\r\nurn:b\r\n");
        }
    }
}
