package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furql.internal.server.Running.encoded;
import static org.furql.internal.server.Running.send;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerLimitsTest {
    private static final String TEN = "{ 0 1 2 3 4 5 6 7 8 9 }";

    /** Has ten thousand million rows. */
    private static final String ENDLESS = "abcdefghij"
            .chars()
            .mapToObj(name -> "VALUES ?" + (char) name + " " + TEN)
            .collect(Collectors.joining(" "));

    private static final String NEVER =
            "{ " + ENDLESS + " FILTER (?a + ?b + ?c + ?d + ?e + ?f + ?g + ?h + ?i + ?j < 0) }";

    private static Running running(int bytes, Duration time, int queries) {
        return Running.on(Surf.inMemory(), Writing.UPDATES, new Limits(bytes, time, queries, true));
    }

    @ParameterizedTest
    @CsvSource({
        "ds/furql, query, ASK, more than 5000 patterns",
        "ds/sparql, query, ASK, more than 1000 patterns",
        "ds/update, update, INSERT {} WHERE, more than 1000 patterns"
    })
    void longChainIsRefusedWithItsLimit(String route, String kind, String start, String limit) {
        String text = start + " { " + "{ ?s ?p 1 } UNION ".repeat(20_000) + "{} }";
        try (Running running = running(1 << 20, Duration.ofSeconds(30), 4)) {
            assertThat(send(running.post(route, "application/sparql-" + kind, text)))
                    .satisfies(response -> {
                        assertThat(response.statusCode()).isEqualTo(400);
                        assertThat(response.body()).contains(limit);
                    });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ds/furql, query, ASK {}",
        "ds/sparql, query, ASK {}",
        "ds, query, ASK {}",
        "ds/update, update, CLEAR ALL"
    })
    void textOverTheLimitIsRefusedHoweverItComes(String route, String kind, String text) throws IOException {
        String type = "application/sparql-" + kind;
        String longest = text + " ".repeat(100 - text.length());
        try (Running running = running(100, Duration.ofSeconds(30), 4)) {
            assertThat(send(running.post(route, type, longest)).statusCode()).isBetween(200, 204);
            assertThat(send(running.post(route, Running.FORM, kind + "=" + encoded(longest)))
                            .statusCode())
                    .isEqualTo(200);
            String huge = longest + " ".repeat(80_000);
            assertThat(List.of(
                            running.post(route, type, longest + " "),
                            running.post(route, type, huge),
                            running.post(route, type, "").POST(chunked(huge)),
                            running.post(route, type, "")
                                    .header("Content-Encoding", "gzip")
                                    .POST(zipped(huge)),
                            running.post(route, Running.FORM, kind + "=" + encoded(longest + " ")),
                            running.post(route, Running.FORM, kind + "=" + encoded(huge)),
                            running.post(route, Running.FORM, "").POST(chunked(kind + "=" + encoded(huge)))))
                    .extracting(request -> send(request).statusCode())
                    .containsOnly(413);
        }
    }

    private static BodyPublisher chunked(String body) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)));
    }

    private static BodyPublisher zipped(String body) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(body.getBytes(UTF_8));
        }
        return BodyPublishers.ofByteArray(bytes.toByteArray());
    }

    @Test
    void clientThatSendsAllBeforeItReadsStillLearnsThatItSentTooMuch() {
        try (Running running = Running.on(Surf.inMemory(), Writing.NOTHING)) {
            for (int megabytes : new int[] {2, 8, 2, 8}) {
                assertThat(running.query("ds/furql", "ASK {}" + " ".repeat(megabytes << 20))
                                .statusCode())
                        .isEqualTo(413);
            }
        }
    }

    @Test
    void clientMayAskForLessTime() {
        try (Running running = running(1000, Duration.ofHours(1), 4)) {
            assertThat(running.query("ds/furql?timeout=0.1", "ASK " + NEVER))
                    .returns(503, HttpResponse::statusCode)
                    .returns("the query timed out\n", HttpResponse::body);
        }
    }

    @Test
    void clientCannotAskForMoreTime() {
        try (Running running = running(1000, Duration.ofMillis(200), 4)) {
            for (String route :
                    List.of("ds/furql", "ds/furql?timeout=0", "ds/furql?timeout=3600", "ds/sparql?timeout=3600")) {
                assertThat(running.query(route, "ASK " + NEVER).statusCode())
                        .as(route)
                        .isEqualTo(503);
            }
            assertThat(running.update("INSERT DATA { <urn:s> <urn:p> 1 }; INSERT { <urn:s> <urn:p> ?a } WHERE " + NEVER)
                            .statusCode())
                    .isEqualTo(503);
            assertThat(running.surf().select("SELECT * { ?s ?p ?o }")).isEmpty();
        }
    }

    @Test
    void timeOutAmongTheResultsNeverLooksLikeTheirEnd() throws IOException {
        String oneThenNone = "SELECT ?a { { BIND(1 AS ?a) } UNION " + NEVER + " }";
        try (Running running = running(1000, Duration.ofMillis(500), 4)) {
            assertThatThrownBy(() -> running.query("ds/sparql", oneThenNone)).isInstanceOf(UncheckedIOException.class);
            assertThat(running.raw("GET /ds/sparql?format=csv&query=" + encoded(oneThenNone) + " HTTP/1.0\r\n\r\n"))
                    .endsWith("a\r\n1\r\n\n\"INCOMPLETE: the query timed out");
            assertThat(running.query("ds/furql", oneThenNone).statusCode()).isEqualTo(503);
        }
    }

    @Test
    void queryPastTheLimitIsRefusedWhileTheOthersRun() throws Exception {
        try (OtherServer other = new OtherServer();
                Running running = running(1000, Duration.ofSeconds(60), 1)) {
            CompletableFuture<List<String>> slow = CompletableFuture.supplyAsync(
                    () -> running.rows("SELECT ?o { SERVICE <" + other.url("/slow") + "> { ?s ?p ?o } }"));
            assertThat(other.waiting.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            for (String route : List.of("ds/furql?query=ASK%7B%7D", "ds/sparql?query=ASK%7B%7D", "ds/data")) {
                HttpResponse<String> refused = send(running.get(route));
                assertThat(refused.statusCode()).isEqualTo(503);
                assertThat(refused.body()).contains("busy");
            }
            assertThat(send(running.get("$/ping")).statusCode()).isEqualTo(200);
            other.released.release();
            assertThat(slow.get(30, TimeUnit.SECONDS)).containsExactly("far,1.0e0");
            assertThat(running.query("ds/furql", "ASK {").statusCode()).isEqualTo(400);
            assertThat(running.query("ds/furql", "ASK {}").statusCode()).isEqualTo(200);
        }
    }
}
