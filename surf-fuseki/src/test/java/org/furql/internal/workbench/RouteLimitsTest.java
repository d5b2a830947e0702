package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RouteLimitsTest {
    private static final List<String> RUNNING = List.of("answers", "why?key=k", "download?format=csv");
    private static final List<String> READING =
            List.of("answers", "why?key=k", "download?format=csv", "why-not?column0=1", "check", "samples", "plan");
    private static final Duration LONG = Duration.ofMinutes(5);

    private static Served served(Limits limits) {
        return Served.of(Surf.inMemory(), limits, Settings.local());
    }

    private static int probe(Served served) {
        return Served.send(served.get("ds/furql?query=ASK%7B%7D")).join().statusCode();
    }

    @Test
    void queryOverTheSizeOrTheTimeIsRefused() {
        try (Served served = served(new Limits(1000, Duration.ofMillis(200), 4, false))) {
            assertThat(READING)
                    .allMatch(route -> served.post(route, "#".repeat(1001)).statusCode() == 413);
            assertThat(RUNNING)
                    .allMatch(route -> served.post(route, Served.ENDLESS).statusCode() == 503);
        }
    }

    @Test
    void runHoldsOneOfTheEndpointsPlacesUntilItIsCancelled() {
        try (Served served = served(new Limits(1000, LONG, 1, false))) {
            for (String route : List.of("answers?run=a", "why?key=k&run=a", "download?format=csv&run=a")) {
                CompletableFuture<HttpResponse<String>> run = Served.send(served.request(route, Served.ENDLESS));
                while (probe(served) == 200) {
                    // The probe may have taken the run's place.
                    run = run.isDone() ? Served.send(served.request(route, Served.ENDLESS)) : run;
                }
                assertThat(served.post("overview", "").statusCode()).isEqualTo(503);

                assertThat(served.post("cancel?run=a", "").statusCode()).isEqualTo(204);

                assertThat(run.join().statusCode()).isEqualTo(503);
                assertThat(probe(served)).isEqualTo(200);
            }
        }
    }

    @Test
    void cancellationThatOvertakesItsRunStillStopsIt() {
        try (Served served = served(new Limits(1000, LONG, 1, false))) {
            served.post("cancel?run=late", "");

            assertThat(served.post("answers?run=late", Served.ENDLESS).statusCode())
                    .isEqualTo(503);
        }
    }

    @Test
    void serviceNeedsTheOperatorsLeaveAndIsNeverCalledForAHistogram() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        HttpServer other = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        other.createContext("/", exchange -> {
            calls.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        other.start();
        String query = "DEFINEASC t AS (0, 1) SELECT * { SERVICE SILENT <http://127.0.0.1:"
                + other.getAddress().getPort() + "/> { ?s ?p ?o } FILTER (?o + 1 IS t) }";
        try (Served closed = served(Limits.DEFAULT);
                Served open = served(new Limits(1000, LONG, 4, true))) {
            assertThat(READING)
                    .allMatch(route -> closed.post(route, query).body().contains("SERVICE is turned off"));
            assertThat(open.post("samples", query).body()).isEqualTo("[]");
            assertThat(calls).hasValue(0);

            assertThat(open.post("answers", query).statusCode()).isEqualTo(200);
            assertThat(calls).hasValue(1);
        } finally {
            other.stop(0);
        }
    }

    @Test
    void passwordGuardsThePageAndEveryRoute(@TempDir Path folder) throws IOException {
        Path passwords = Files.writeString(folder.resolve("passwords"), "ann: open\n");
        Settings settings =
                new Settings("127.0.0.1", 0, "ds", Settings.Writing.NOTHING, Optional.of(passwords), Set.of());
        String credentials = "Basic " + Base64.getEncoder().encodeToString("ann:open".getBytes(StandardCharsets.UTF_8));
        try (Served served = Served.of(Surf.inMemory(), Limits.DEFAULT, settings)) {
            List<HttpRequest.Builder> requests = List.of(
                    served.get(""),
                    served.get("$/workbench/main.js"),
                    served.request("overview", ""),
                    served.request("answers", "ASK {}"),
                    served.request("cancel", ""));
            for (HttpRequest.Builder request : requests) {
                assertThat(Served.send(request).join().statusCode()).isEqualTo(401);
                assertThat(Served.send(request.header("Authorization", credentials))
                                .join()
                                .statusCode())
                        .isIn(200, 204);
            }
        }
    }
}
