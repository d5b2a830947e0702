package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.Server;
import org.furql.internal.server.Settings;

/** A workbench on loopback. Closing it closes its data. */
record Served(Surf surf, Server server) implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("surf.root"));

    /** Ten to the twelfth rows, of which none is an answer. */
    static final String ENDLESS = "abcdefghijkl"
            .chars()
            .mapToObj(name -> "VALUES ?" + (char) name + " { 0 1 2 3 4 5 6 7 8 9 } ")
            .collect(Collectors.joining("", "SELECT * { ", "FILTER (?a+?b+?c+?d+?e+?f+?g+?h+?i+?j+?k+?l < 0) }"));

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Surf loaded(String file) {
        Surf surf = Surf.inMemory();
        surf.load(ROOT.resolve(file));
        return surf;
    }

    static Served of(Surf surf) {
        return of(surf, Limits.DEFAULT, Settings.local());
    }

    static Served of(Surf surf, Limits limits, Settings settings) {
        return new Served(surf, Server.start(new ServedDataset(surf, limits, query -> {}), settings));
    }

    static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.timeout(Duration.ofSeconds(30)).build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpRequest.Builder get(String path) {
        return HttpRequest.newBuilder(URI.create(server.url() + path));
    }

    /** The route may have parameters. The run gets a name unless it has one. */
    HttpRequest.Builder request(String route, String query) {
        String name = route.contains("run=") ? "" : (route.contains("?") ? "&" : "?") + "run=" + UUID.randomUUID();
        return get("$/workbench/internal/" + route + name).POST(HttpRequest.BodyPublishers.ofString(query));
    }

    HttpResponse<String> post(String route, String query) {
        return send(request(route, query)).join();
    }

    <T> T ask(String route, String query, Class<T> type) {
        HttpResponse<String> response = post(route, query);
        assertThat(response.statusCode()).as(query + "\n" + response.body()).isEqualTo(200);
        return new Gson().fromJson(response.body(), type);
    }

    /** The reasons of the query's first answer. */
    Why whyFirst(String query) {
        Row row = ask("answers", query, Result.class).table().rows().get(0);
        return ask("why?key=" + row.key() + "&degree=" + row.degree(), query, Why.class);
    }

    @Override
    public void close() {
        server.close();
        surf.close();
    }
}
