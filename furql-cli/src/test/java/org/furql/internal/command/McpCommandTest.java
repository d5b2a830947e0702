package org.furql.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The real command in a process of its own, as the SDK's client starts it. */
@Timeout(120)
class McpCommandTest {
    private static final String ENDLESS =
            "UNWIND range(1, 99999) AS a UNWIND range(1, 99999) AS b WITH a, b WHERE a + b < 0 RETURN a";

    private static final String GREETING = """
                {"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"2025-06-18",\
                "capabilities":{},"clientInfo":{"name":"pipe","version":"1"}}}
                {"jsonrpc":"2.0","method":"notifications/initialized"}
                """;

    private static McpSyncClient client;

    @BeforeAll
    static void start() {
        ServerParameters command = ServerParameters.builder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .args(
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Furql.class.getName(),
                        "mcp",
                        "--data=data/albums.ttl",
                        "--timeout=4",
                        "--max-query-size=2000")
                .build();
        client = McpClient.sync(new StdioClientTransport(command, McpJsonDefaults.getMapper()))
                .requestTimeout(Duration.ofSeconds(60))
                .initializationTimeout(Duration.ofSeconds(60))
                .build();
        client.initialize();
    }

    @AfterAll
    static void stop() {
        client.closeGracefully();
    }

    private static List<String> call(String tool, Map<String, Object> arguments, boolean fails) {
        McpSchema.CallToolResult result = client.callTool(
                McpSchema.CallToolRequest.builder(tool).arguments(arguments).build());
        List<String> texts = result.content().stream()
                .map(content -> ((McpSchema.TextContent) content).text())
                .toList();
        assertThat(result.isError()).as("%s%n%s", arguments, texts).isEqualTo(fails);
        return texts;
    }

    @Test
    void toolsOnlyRead() {
        assertThat(client.listTools().tools())
                .allMatch(tool -> tool.annotations().readOnlyHint())
                .extracting(McpSchema.Tool::name)
                .contains("describe", "query", "why_not");
    }

    @Test
    void descriptionTellsTheDataAndEachOfItsExamplesHasAnswers() {
        String description = call("describe", Map.of(), false).get(0);

        assertThat(description).contains(":recommends", ":since", "FUDGE is Cypher");
        assertThat(Pattern.compile("(?s)```(?:furql|fudge)\n(.*?)```")
                        .matcher(description)
                        .results())
                .hasSizeGreaterThan(5)
                .allSatisfy(example -> assertThat(call("query", Map.of("query", example.group(1)), false)
                                .get(0))
                        .startsWith("{"));
    }

    @Test
    void answersComeAsLinesAndSayWhereTheyAreCutShort() {
        Map<String, Object> arguments = Map.of(
                "query",
                "SELECT ?x { $band :recommends ?x }",
                "parameters",
                Map.of("band", ":cinder"),
                "limit",
                1,
                "offset",
                1);

        assertThat(call("query", arguments, false))
                .containsExactly(
                        "{\"x\":\"http://example.org/music/northbound\",\"degree\":0.7}\n",
                        "The answers are cut short: these are answers 2 to 2 of 3. For more, set offset to 2.");
        assertThat(call("query", Map.of("query", "UNWIND range(1, 50) AS n RETURN range(1, 9000)"), false))
                .last(STRING)
                .contains("answers 1 to 2 of 50");
    }

    @Test
    void reasonsAndWarningsAreGiven() {
        assertThat(call(
                        "query",
                        Map.of("query", "UNWIND range(1, 30) AS n HAVING most(n) ARE ( n > 3 ) RETURN 1", "why", true),
                        false))
                .singleElement(STRING)
                .contains("27 / 30", "\"omitted\":20");
        assertThat(call("query", Map.of("query", "SELECT * { ?a :frend ?b }"), false))
                .containsExactly(
                        "warning: the data has no triples with the predicate :frend; did you mean :friend?",
                        "The query has no answers.");
        assertThat(call(
                        "why_not",
                        Map.of("query", "SELECT ?b { ?b :age ?n FILTER (?n > 9) }", "answer", Map.of("b", ":echo")),
                        false))
                .singleElement(STRING)
                .contains("with ?n = 2");
    }

    @Test
    void summaryOfASmallGraphSaysSoAndOfAnotherHasQueries() {
        assertThat(call("summarize", Map.of(), false)).singleElement(STRING).contains("too small");
        assertThat(call("summarize", Map.of("about", "raiting"), true))
                .singleElement(STRING)
                .contains("'rating'");
        String request = """
        {"jsonrpc":"2.0","id":2,"method":"tools/call","params":{"name":"summarize","arguments":{"limit":1}}}""";

        assertThat(Run.reading((GREETING + request).getBytes(UTF_8), "mcp", "data/cafes")
                        .out())
                .contains("statement", "HAVING");
    }

    @Test
    void whatTheEndpointRefusesIsAToolError() throws IOException {
        try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map.of(
                            "SELECT * { ?a :age ?n FILTER (?n IS odl) }",
                            "query:1:37: unknown term 'odl'",
                            "ASK { SERVICE <http://127.0.0.1:" + own.getLocalPort() + "/> {} }",
                            "SERVICE is turned off",
                            "INSERT DATA { :a :b :c }",
                            "update",
                            "INSERT GRADED { ?a :b :c } WHERE { ?a :age 2 }",
                            "update",
                            "ASK {}" + " ".repeat(2000),
                            "over the limit of 2000 bytes")
                    .forEach((query, message) -> assertThat(call("query", Map.of("query", query), true))
                            .singleElement(STRING)
                            .contains(message));
        }
        call("query", Map.of(), true);
    }

    @Test
    void slowQueryTimesOutAndHoldsUpNoOther() {
        CompletableFuture<List<String>> slow =
                CompletableFuture.supplyAsync(() -> call("query", Map.of("query", ENDLESS), true));
        LockSupport.parkNanos(Duration.ofMillis(300).toNanos());

        assertThat(call("query", Map.of("query", "ASK {}"), false)).containsExactly("{\"boolean\":true}\n");
        assertThat(slow.join()).containsExactly("the query timed out");
    }

    @Test
    void pipedRequestsAreAllAnsweredThoughOneIsNoJson() {
        String requests = GREETING + """
                hello
                {"jsonrpc":"2.0","id":2,"method":"tools/call",\
                "params":{"name":"query","arguments":{"query":"RETURN 6 * 7"}}}""";
        Run run = Run.reading(requests.getBytes(UTF_8), "mcp", "data/friends.ttl");

        assertThat(run.status()).isZero();
        assertThat(run.out()).hasLineCount(3).contains("-32700", "42");
    }
}
