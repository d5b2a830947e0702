package org.furql.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ServeCommandTest {
    private static final String FRIENDS = "data/friends.ttl";

    @Test
    @Timeout(60)
    void serverPrintsItsUrlAndHeedsItsOptionsUntilItIsStopped() throws Exception {
        PipedOutputStream out = new PipedOutputStream();
        BufferedReader printed = new BufferedReader(new InputStreamReader(new PipedInputStream(out), UTF_8));
        String[] call =
                ("serve --data " + FRIENDS + " --port 0 --name /people --update --max-query-size 80").split(" ");
        Thread command =
                new Thread(() -> Furql.run(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), call));
        command.start();
        try {
            String url = printed.readLine();
            assertThat(url).matches("http://127.0.0.1:[1-9]\\d+/");
            post(url + "people/update", "update", "INSERT DATA { :cy :trusts :bob {| fz:degree 0.6 |} }");
            assertThat(post(url + "people/furql?format=csv", "query", "SELECT ?b { :cy :trusts ?b }")
                            .body())
                    .isEqualTo("b,degree\r\nhttp://example.org/bob,0.6e0\r\n");
            assertThat(post(url + "people/furql", "query", "ASK {}" + " ".repeat(80))
                            .statusCode())
                    .isEqualTo(413);
        } finally {
            command.interrupt();
            command.join();
        }
    }

    @Test
    @Timeout(60)
    void withoutASourceItServesAnEmptyDatasetThatMayBeWritten() throws Exception {
        PipedOutputStream out = new PipedOutputStream();
        BufferedReader printed = new BufferedReader(new InputStreamReader(new PipedInputStream(out), UTF_8));
        ByteArrayOutputStream told = new ByteArrayOutputStream();
        Thread command = new Thread(
                () -> Furql.run(InputStream.nullInputStream(), out, told, "serve", "--port=0", "--log-requests"));
        command.start();
        try {
            String url = printed.readLine();
            post(url + "ds/load?name=e.csv", "query", "source,target\na,b\n");
            assertThat(post(url + "ds/furql?format=csv", "query", "MATCH ()-->(b) RETURN b.id")
                            .body())
                    .contains("b,1.0e0");
        } finally {
            command.interrupt();
            command.join();
        }
        assertThat(told.toString(UTF_8)).contains("with updates", " POST /ds/load 200 ");
        assertThat(Run.of("serve", "--allow-origin=*").status()).isEqualTo(2);
    }

    private static HttpResponse<String> post(String url, String kind, String text) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/sparql-" + kind)
                .POST(BodyPublishers.ofString(text))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    @Timeout(60)
    void serverThatCannotStartSaysWhy() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Run run = Run.of("serve", "--data", FRIENDS, "--port", Integer.toString(taken.getLocalPort()));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("cannot listen on 127.0.0.1:" + taken.getLocalPort(), "--port");
        }
        Run run = Run.of("serve", "--data", FRIENDS, "--port", "0", "--passwd", "absent");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cannot read the passwords in absent");
    }
}
