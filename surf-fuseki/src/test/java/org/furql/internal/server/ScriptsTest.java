package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.furql.internal.server.Running.encoded;
import static org.furql.internal.server.Running.send;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a script gets over HTTP: JSON Lines, reasons, warnings, parameters, other origins and the log. */
class ScriptsTest {
    private static final String TRUSTED = "SELECT ?b { <urn:ann> <urn:trusts> ?b }";
    private static final String ORIGIN = "https://pages.example";
    private static final String SIGNED_IN = "Basic " + Base64.getEncoder().encodeToString("ann:hush".getBytes(UTF_8));

    private static final List<String> LOG = new CopyOnWriteArrayList<>();
    private static Running running;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path passwords = Files.writeString(folder.resolve("passwords"), "ann: hush\n");
        Settings settings = new Settings(
                "127.0.0.1",
                0,
                "ds",
                Writing.UPDATES,
                Optional.of(passwords),
                Set.of(),
                UploadLimits.DEFAULT,
                Set.of("HTTPS://Pages.example:443/"),
                Optional.of(LOG::add));
        running = Running.on(Running.friends(Surf.inMemory()), settings, Limits.DEFAULT);
    }

    @AfterAll
    static void stop() {
        running.close();
    }

    private static HttpRequest.Builder asking(String query, String parameters) {
        return running.get("ds/furql?query=" + encoded(query) + "&" + parameters)
                .header("Authorization", SIGNED_IN);
    }

    @Test
    void linesComeByTheFormatOrByTheAcceptHeader() {
        assertThat(List.of(
                        asking(TRUSTED, "format=jsonl"), asking(TRUSTED, "").header("Accept", "application/x-ndjson")))
                .allSatisfy(request -> assertThat(send(request).body())
                        .isEqualTo("{\"b\":\"urn:bob\",\"degree\":0.8}\n{\"b\":\"urn:cy\",\"degree\":0.3}\n"));
        assertThat(send(asking("ASK {}", "format=jsonl")).body()).isEqualTo("{\"boolean\":true}\n");
    }

    @Test
    void reasonsComeAsATree() {
        JsonObject why = JsonParser.parseString(
                        send(asking(TRUSTED + " LIMIT 1", "why=true")).body())
                .getAsJsonObject()
                .getAsJsonObject("why");

        assertThat(why.getAsJsonArray("parts").toString())
                .isEqualTo("[{\"kind\":\"TRIPLE\",\"text\":\"<urn:ann> <urn:trusts> <urn:bob>\","
                        + "\"degree\":0.8,\"parts\":[]}]");
        assertThat(send(asking(TRUSTED + " CUT 0.5", "why-not=" + encoded("b=<urn:cy>")))
                        .body())
                .startsWith("{\"degree\":0.3,\"why\":{\"kind\":\"ALL\",\"text\":\"CUT 0.5 hides it");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "why=true&format=csv",
                "why=perhaps",
                "why-not=b",
                "why-not=c%3D1",
                "$b=1&$b=2",
                "$b=",
                "$b=1+%7D+%23"
            })
    void parameterThatMakesNoSenseIsRefused(String parameters) {
        assertThat(send(asking(TRUSTED, parameters)).statusCode()).isEqualTo(400);
    }

    @Test
    void boundTermIsAValueInBothLanguages() {
        String text = "$text=" + encoded("'a\" } #'") + "&format=jsonl";

        assertThat(List.of("SELECT ($text AS ?t) {}", "RETURN $text AS t"))
                .allSatisfy(query -> assertThat(send(asking(query, text)).body())
                        .isEqualTo("{\"t\":\"a\\\" } #\",\"degree\":1.0}\n"));
    }

    @Test
    void warningsAreEncodedAndBounded() {
        assertThat(send(asking("SELECT * { ?a <urn:trüsts%41> ?b }", ""))
                        .headers()
                        .allValues("Furql-Warning"))
                .singleElement(STRING)
                .startsWith("the data has no triples with the predicate <urn:tr%C3%BCsts%2541>");
        assertThat(send(asking("SELECT ?a { ?a <urn:trusts> ?b\nFILTER (?typo > 1) }", ""))
                        .headers()
                        .allValues("Furql-Warning"))
                .first(STRING)
                .contains("%0AFILTER (?typo > 1) }%0A");

        String many = IntStream.range(0, 40)
                .mapToObj(n -> "?a <urn:" + "é".repeat(200) + n + "> ?b .")
                .collect(Collectors.joining(" ", "SELECT * { ", " }"));
        List<String> warnings = send(asking(many, "")).headers().allValues("Furql-Warning");
        assertThat(warnings)
                .endsWith("more remarks are left out")
                .allMatch(warning -> warning.matches("([ -$&-~]|%[0-9A-F]{2})*+"));
        assertThat(String.join("", warnings)).hasSizeLessThan(3000);
    }

    @Test
    void getWithoutAQueryDescribesTheService() {
        HttpResponse<String> response =
                send(running.get("ds/furql").header("Authorization", SIGNED_IN).header("Accept", "text/turtle"));
        String sd = "http://www.w3.org/ns/sparql-service-description#";

        assertThat(RDFParser.fromString(response.body(), Lang.TURTLE)
                        .toGraph()
                        .contains(
                                Node.ANY,
                                NodeFactory.createURI(sd + "endpoint"),
                                NodeFactory.createURI(running.url("ds/furql").toString())))
                .isTrue();
    }

    @Test
    void allowedOriginMayAskWithoutAPasswordAndThenRead() {
        HttpResponse<String> permission = send(preflight(ORIGIN));
        HttpResponse<String> answer = send(asking(TRUSTED, "").header("Origin", ORIGIN));

        assertThat(permission.statusCode()).isEqualTo(200);
        assertThat(List.of(permission, answer))
                .allSatisfy(response -> assertThat(response.headers().allValues("Access-Control-Allow-Origin"))
                        .containsExactly(ORIGIN));
        assertThat(answer.headers().firstValue("Access-Control-Expose-Headers").orElseThrow())
                .contains("Furql-Warning");
        assertThat(String.join(",", answer.headers().allValues("Vary"))).contains("Origin");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://pagesXexample",
                "https://pages.example.org",
                "http://pages.example",
                "https://pages.example:8443",
                "null"
            })
    void otherOriginsGetNoHeader(String origin) {
        assertThat(List.of(preflight(origin), asking(TRUSTED, "").header("Origin", origin)))
                .allSatisfy(request -> assertThat(send(request).headers().map().keySet())
                        .noneMatch(name -> name.startsWith("access-control")));
    }

    private static HttpRequest.Builder preflight(String origin) {
        return running.get("ds/furql")
                .method("OPTIONS", BodyPublishers.noBody())
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "POST");
    }

    @ParameterizedTest
    @CsvSource({
        "ds/update, application/sparql-update, CLEAR ALL",
        "ds/load, text/turtle, <urn:a> <urn:b> 1 .",
        "ds/data?default, text/turtle, <urn:a> <urn:b> 1 ."
    })
    void allowedOriginMayNotWrite(String route, String type, String body) {
        assertThat(send(running.post(route, type, body)
                                .header("Authorization", SIGNED_IN)
                                .header("Origin", ORIGIN))
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void logHasOneLineForEachRequestAndNoPassword() {
        send(running.get("ds/l%C3%B6g%20one?password=hush").header("Authorization", SIGNED_IN));
        send(running.get("ds/l%C3%B6g%20two")
                .header("Authorization", "Basic " + Base64.getEncoder().encodeToString("hush:ann".getBytes(UTF_8))));

        // A line is written after its reply has been sent.
        assertTimeoutPreemptively(Duration.ofSeconds(20), () -> {
            while (LOG.stream().filter(line -> line.contains("/ds/l%C3%B6g")).count() < 2) {
                Thread.sleep(10);
            }
        });
        assertThat(LOG)
                .noneMatch(line -> line.contains("hush"))
                .filteredOn(line -> line.contains("/ds/l%C3%B6g"))
                .map(line -> line.replaceFirst("^\\S+Z (.*) \\d+B \\d+ms$", "$1"))
                .containsExactlyInAnyOrder(
                        "127.0.0.1 ann GET /ds/l%C3%B6g%20one 404", "127.0.0.1 - GET /ds/l%C3%B6g%20two 401");
    }
}
