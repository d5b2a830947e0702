package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.Settings.Writing;

/** A server on loopback, and the requests that tests send it. Closing it closes its data. */
record Running(Surf surf, Server server) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("surf.root"));
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static final String QUERY = "application/sparql-query";
    static final String UPDATE = "application/sparql-update";
    static final String FORM = "application/x-www-form-urlencoded";

    /** Ann trusts Bob to 0.8 and Cy to 0.3. */
    static Surf friends(Surf empty) {
        empty.update("""
                INSERT DATA {
                  <urn:ann> <urn:trusts> <urn:bob> {| fz:degree 0.8 |} .
                  <urn:ann> <urn:trusts> <urn:cy> {| fz:degree 0.3 |}
                }""");
        return empty;
    }

    static Surf loaded(String... files) {
        Surf surf = Surf.inMemory();
        surf.load(Stream.of(files).map(ROOT::resolve).toArray(Path[]::new));
        return surf;
    }

    static Running on(Surf surf, Writing writing) {
        return on(surf, writing, Limits.DEFAULT);
    }

    static Running on(Surf surf, Writing writing, Limits limits) {
        return on(surf, new Settings("127.0.0.1", 0, "ds", writing, Optional.empty(), Set.of()), limits);
    }

    static Running on(Surf surf, Settings settings, Limits limits) {
        return new Running(surf, Server.start(new ServedDataset(surf, limits, query -> {}), settings));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    URI url(String route) {
        return server.url().resolve(route);
    }

    HttpRequest.Builder get(String route) {
        return HttpRequest.newBuilder(url(route));
    }

    HttpRequest.Builder post(String route, String type, String body) {
        return get(route).header("Content-Type", type).POST(BodyPublishers.ofString(body));
    }

    /** Asks for CSV. */
    HttpResponse<String> query(String route, String text) {
        return send(post(route, QUERY, text).header("Accept", "text/csv"));
    }

    HttpResponse<String> update(String text) {
        return send(post("ds/update", UPDATE, text));
    }

    /** The lines of FURQL's answer, without the header. */
    List<String> rows(String text) {
        HttpResponse<String> response = query("ds/furql", text);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body().lines().skip(1).toList();
    }

    /** All that the server sends for a request that Java's client would not make. */
    String raw(String request) throws IOException {
        try (Socket socket = new Socket(server.url().getHost(), server.url().getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Override
    public void close() {
        server.close();
        surf.close();
    }
}
