package org.furql.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furql.internal.server.Running.send;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs Apache's own server jar with the module's jar beside it, and the configuration file that the manual shows. */
class StockFusekiIT {
    private static final Path TARGET = Running.ROOT.resolve("surf-fuseki/target");

    @TempDir
    private Path folder;

    private URI dataset;

    @Test
    @Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void moduleAnswersInAStockFusekiAndFollowsItsUpdates() throws Exception {
        Surf.loadInto(
                folder.resolve("db"),
                new ImportOptions(),
                List.of(Running.ROOT.resolve("data/friends.ttl"), Running.ROOT.resolve("data/team.cypher")));
        String manual = Files.readString(Running.ROOT.resolve("docs/serve.md"));
        Files.writeString(folder.resolve("config.ttl"), manual.replaceFirst("(?s).*```turtle\n(.*?)```.*", "$1"));
        int port = freePort();
        Process fuseki = start(port);
        try (OtherServer other = new OtherServer()) {
            dataset = URI.create("http://localhost:" + port + "/ds/");
            awaitStart(fuseki);
            String trusted = "SELECT ?b { <http://example.org/ann> <http://example.org/trusts> ?b } CUT 0.5";
            assertThat(post("furql", Running.QUERY, trusted).body())
                    .isEqualTo("b,degree\r\nhttp://example.org/bob,0.8e0\r\n");
            post(
                    "update",
                    Running.UPDATE,
                    "INSERT DATA { <http://example.org/ann> <http://example.org/trusts> <urn:dee> }");
            assertThat(post("furql", Running.QUERY, trusted).body()).contains("urn:dee,1.0e0");
            assertThat(post("furql", Running.QUERY, "MATCH (a)-[r]->(b) RETURN [1, {k: a.name}] AS l, r LIMIT 1")
                            .body())
                    .startsWith("l,r,degree\r\n\"[1,");
            assertThat(post("furql", Running.QUERY, trusted + " ".repeat(65_536))
                            .statusCode())
                    .isEqualTo(413);
            assertThat(post("furql", Running.QUERY, "ASK { SERVICE <" + other.url("/") + "> {} }")
                            .statusCode())
                    .isEqualTo(400);
            assertThat(other.requests).hasValue(0);
            assertThat(post("sparql", Running.QUERY, trusted).statusCode()).isEqualTo(400);
        } finally {
            fuseki.destroyForcibly().waitFor();
        }
    }

    private Process start(int port) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        TARGET.resolve("stock/jena-fuseki-server-" + System.getProperty("fuseki.version") + ".jar")
                                + File.pathSeparator
                                + TARGET.resolve("furql-fuseki.jar"),
                        "org.apache.jena.fuseki.main.cmds.FusekiServerCmd",
                        "--localhost",
                        "--port=" + port,
                        "--config=config.ttl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    /** Fuseki's log does not tell which port it took for 0. */
    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private void awaitStart(Process fuseki) throws IOException, InterruptedException {
        while (true) {
            try {
                post("sparql", Running.QUERY, "ASK {}");
                assertThat(folder.resolve("log")).content().doesNotContain("ERROR");
                return;
            } catch (UncheckedIOException notYet) {
                assertThat(fuseki.waitFor(200, TimeUnit.MILLISECONDS))
                        .as(Files.readString(folder.resolve("log")))
                        .isFalse();
            }
        }
    }

    private HttpResponse<String> post(String route, String type, String body) {
        return send(HttpRequest.newBuilder(dataset.resolve(route))
                .headers("Content-Type", type, "Accept", "text/csv")
                .POST(BodyPublishers.ofString(body)));
    }
}
