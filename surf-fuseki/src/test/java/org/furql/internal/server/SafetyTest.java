package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.server.Running.encoded;
import static org.furql.internal.server.Running.send;

import java.io.IOException;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyTest {
    private static final String INSERT = "INSERT DATA { <urn:s> <urn:p> 1 }";
    private static final String INSERTED = "SELECT ?o { <urn:s> ?p ?o }";
    private static final AtomicBoolean LOADED = new AtomicBoolean();

    /** Tells when something has loaded it. */
    static final class Tripwire {
        static {
            LOADED.set(true);
        }
    }

    @Test
    void serverIsReadOnlyUnlessTold() {
        try (Running running = Running.on(Surf.inMemory(), Settings.local(), Limits.DEFAULT)) {
            assertThat(writes(running)).allSatisfy(write -> {
                HttpResponse<String> response = send(write);
                assertThat(response.statusCode()).isEqualTo(403);
                assertThat(response.body()).contains("--update");
            });
            assertThat(running.query("ds/furql", INSERT).statusCode()).isEqualTo(400);
            assertThat(running.query("ds/furql", "CREATE (a)").statusCode()).isEqualTo(400);
            assertThat(running.rows("SELECT * { ?s ?p ?o }")).isEmpty();
        }
    }

    private static List<HttpRequest.Builder> writes(Running running) {
        String triple = "<urn:s> <urn:p> 1 .";
        return List.of(
                running.get("ds/data?default").DELETE(),
                running.post("ds/update", Running.UPDATE, INSERT),
                running.post("ds/update", Running.FORM, "update=" + encoded(INSERT)),
                running.post("ds", Running.FORM, "update=" + encoded(INSERT)),
                running.post("ds", "text/turtle", triple),
                running.post("ds/data?default", "text/turtle", triple),
                running.post("ds/data", "text/turtle", "").PUT(BodyPublishers.ofString(triple)));
    }

    @Test
    void pageOfAnotherOriginCannotWrite() {
        try (Running running = Running.on(Surf.inMemory(), Writing.UPDATES)) {
            for (String[] header : new String[][] {
                {"Origin", "http://other.example"},
                {"Origin", "null"},
                {"Origin", "http://127.0.0.1:1"},
                {"Sec-Fetch-Site", "same-site"},
                {"Sec-Fetch-Site", "cross-site"}
            }) {
                assertThat(writes(running))
                        .allMatch(write -> send(write.headers(header)).statusCode() == 403);
            }
            assertThat(running.rows(INSERTED)).isEmpty();
            String own = "http://" + running.url("").getAuthority();
            assertThat(writes(running))
                    .allMatch(write -> send(write.header("Origin", own)).statusCode() / 100 == 2);
            assertThat(running.rows(INSERTED)).hasSize(1);
        }
    }

    @Test
    void pageOfAnotherOriginCannotRead() {
        try (Running running = Running.on(Surf.inMemory(), Writing.NOTHING)) {
            for (String route : List.of("ds/furql?query=ASK%7B%7D", "ds/sparql?query=ASK%7B%7D", "ds/data?default")) {
                for (String method : List.of("GET", "OPTIONS")) {
                    HttpHeaders headers = send(running.get(route)
                                    .header("Origin", "http://other.example")
                                    .method(method, BodyPublishers.noBody()))
                            .headers();
                    assertThat(headers.firstValue("Access-Control-Allow-Origin"))
                            .isEmpty();
                    assertThat(headers.firstValue("X-Content-Type-Options")).contains("nosniff");
                }
                assertThat(send(running.get(route + "&callback=steal")).statusCode())
                        .isEqualTo(400);
            }
        }
    }

    @Test
    void serverOnLoopbackAnswersOnlyToItsOwnNames() throws IOException {
        Settings settings =
                new Settings("127.0.0.1", 0, "ds", Writing.NOTHING, Optional.empty(), Set.of("proxy.example"));
        try (Running running = Running.on(Surf.inMemory(), settings, Limits.DEFAULT)) {
            String request = "GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n";
            for (String route : List.of("/ds/data", "/$/metrics", "/")) {
                for (String name :
                        List.of("other.example:3030", "127.0.0.1.other.example", "localhost.other.example")) {
                    assertThat(running.raw(request.formatted(route, name))).startsWith("HTTP/1.1 403");
                }
            }
            for (String name : List.of("localhost:3030", "127.0.0.1", "[::1]:3030", "Proxy.example")) {
                assertThat(running.raw(request.formatted("/ds/data", name))).startsWith("HTTP/1.1 200");
            }
        }
    }

    @Test
    void passwordGuardsEveryRoute(@TempDir Path folder) throws IOException {
        Path passwords = Files.writeString(folder.resolve("pass words"), "ann: secret\n");
        Settings settings = new Settings("127.0.0.1", 0, "ds", Writing.UPDATES, Optional.of(passwords), Set.of());
        try (Running running = Running.on(Surf.inMemory(), settings, Limits.DEFAULT)) {
            List<HttpRequest.Builder> requests = new ArrayList<>(writes(running));
            Stream.of("ds/furql?query=ASK%7B%7D", "ds/sparql?query=ASK%7B%7D", "ds/data", "$/ping", "$/metrics")
                    .forEach(route -> requests.add(running.get(route)));
            assertThat(send(running.get("")).statusCode()).isEqualTo(401);
            assertThat(requests).allSatisfy(request -> {
                assertThat(send(request).statusCode()).isEqualTo(401);
                assertThat(send(as("ann:wrong", request)).statusCode()).isEqualTo(401);
                assertThat(send(as("ann:secret", request)).statusCode()).isBetween(200, 204);
            });
        }
    }

    private static HttpRequest.Builder as(String user, HttpRequest.Builder request) {
        return request.setHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
    }

    @Test
    void nothingIsFetchedOnAnyRoute() throws IOException {
        try (OtherServer other = new OtherServer();
                Running running = Running.on(Surf.inMemory(), Writing.UPDATES)) {
            String service = "SERVICE <" + other.url("/") + "> { ?s ?p ?o }";
            String file = other.url("/data.ttl");
            for (String route : List.of("ds/furql", "ds/sparql", "ds")) {
                assertThat(running.query(route, "SELECT * { " + service + " }").body())
                        .contains("SERVICE");
                assertThat(running.query(route, "ASK { FILTER EXISTS { " + service + " } }")
                                .statusCode())
                        .isEqualTo(400);
                running.query(route, "SELECT * { VALUES ?n { 1 2 } } ORDER BY (EXISTS { " + service + " })");
                assertThat(running.query(route, "SELECT ?o FROM <" + file + "> { ?s ?p ?o }")
                                .body())
                        .hasLineCount(1);
                assertThat(running.query(route + "?default-graph-uri=" + file, INSERTED)
                                .body())
                        .hasLineCount(1);
            }
            assertThat(running.update("INSERT { <urn:s> <urn:p> ?o } WHERE { FILTER NOT EXISTS { " + service + " } }")
                            .statusCode())
                    .isEqualTo(400);
            assertThat(running.update(INSERT + "; LOAD SILENT <" + file + ">").statusCode())
                    .isEqualTo(403);
            running.update("INSERT { ?s ?p ?o } USING <" + file + "> WHERE { ?s ?p ?o }");
            assertThat(send(running.post("ds/data", "application/ld+json", "{\"@context\": \"" + file + "\"}"))
                            .statusCode())
                    .isEqualTo(400);
            send(running.post("ds/data", "application/rdf+xml", """
                    <!DOCTYPE rdf:RDF SYSTEM "%1$s" [<!ENTITY far SYSTEM "%1$s">]>
                    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                      <rdf:Description rdf:about="urn:x"><rdf:value>&far;</rdf:value></rdf:Description>
                    </rdf:RDF>""".formatted(file)));
            assertThat(other.requests).hasValue(0);
            assertThat(running.rows(INSERTED)).isEmpty();
        }
    }

    @Test
    void operatorCanTurnServiceAndLoadOn() throws IOException {
        try (OtherServer other = new OtherServer();
                Running running = Running.on(
                        Surf.inMemory(), Writing.UPDATES_AND_LOAD, new Limits(1000, Duration.ofSeconds(30), 4, true))) {
            for (String route : List.of("ds/furql", "ds/sparql")) {
                assertThat(running.query(route, "SELECT ?o { SERVICE <" + other.url("/") + "> { ?s ?p ?o } }")
                                .body())
                        .contains("far");
            }
            assertThat(running.update("LOAD <" + other.url("/data.ttl") + ">").statusCode())
                    .isEqualTo(204);
            assertThat(running.rows(INSERTED)).containsExactly("far,1.0e0");
        }
    }

    @Test
    void iriLoadsNoClassButJenasOwnFunctions() {
        String iri = "<java:" + Tripwire.class.getName() + ">";
        String prefixes = "PREFIX afn: <http://jena.apache.org/ARQ/function#> PREFIX fn:"
                + " <http://www.w3.org/2005/xpath-functions#> ";
        try (Running running = Running.on(Running.friends(Surf.inMemory()), Writing.UPDATES)) {
            for (String pattern : List.of(
                    "BIND(%s(1) AS ?x)",
                    "BIND(fn:apply(%s, 1) AS ?x)", "BIND(afn:eval(%s) AS ?x)", "?s %s ?x", "?s %s+ ?x")) {
                String where = "WHERE { " + pattern.formatted(iri) + " }";
                assertThat(running.query("ds/furql", prefixes + "SELECT ?x " + where)
                                .statusCode())
                        .isEqualTo(200);
                assertThat(running.query("ds/sparql", prefixes + "SELECT ?x " + where)
                                .statusCode())
                        .isEqualTo(200);
                assertThat(running.update(prefixes + "INSERT { <urn:s> <urn:p> ?x } " + where)
                                .statusCode())
                        .isEqualTo(204);
            }
            assertThat(LOADED).isFalse();
            assertThat(running.rows(prefixes
                            + "SELECT (afn:sqrt(4) AS ?root) (afn:wait(1) AS ?slept) (afn:wait-(1) AS ?too) {}"))
                    .containsExactly("2.0e0,,,1.0e0");
            assertThat(running.query(
                                    "ds/sparql",
                                    "SELECT ?x { ?x <http://jena.apache.org/ARQ/property#strSplit> ('a b' ' ') }")
                            .body())
                    .isEqualTo("x\r\na\r\nb\r\n");
        }
    }
}
