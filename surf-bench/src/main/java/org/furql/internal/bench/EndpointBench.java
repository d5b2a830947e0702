package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.apache.jena.query.Dataset;
import org.furql.Surf;
import org.furql.internal.bench.peers.Degrees;
import org.furql.internal.bench.peers.MusicContests;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.Server;
import org.furql.internal.server.Settings;

/** Listing 4 over HTTP under many clients, against its flat query on Fuseki's own route of the same server. */
final class EndpointBench {
    private static final int CLIENTS = 16;

    /** A commit that leaves the data as it was. */
    private static final String WRITE = "INSERT DATA { <urn:s> <urn:p> 1 }; DELETE DATA { <urn:s> <urn:p> 1 }";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Dataset dataset;
    private final Duration time;
    private final PrintStream out;

    /** The answers' times in milliseconds, in ascending order, and the seconds that all took. */
    private record Load(List<Double> millis, double seconds) {
        double perSecond() {
            return millis.size() / seconds;
        }

        double percentile(double share) {
            return millis.get((int) Math.ceil(share * millis.size()) - 1);
        }
    }

    EndpointBench(Dataset dataset, Duration time, PrintStream out) {
        this.dataset = dataset;
        this.time = time;
        this.out = out;
    }

    void run() throws IOException, InterruptedException, ExecutionException {
        Degrees expected = MusicContests.baseline(Workload.LISTING_4, dataset.asDatasetGraph())
                .degrees();
        Limits limits = new Limits(Limits.DEFAULT.queryBytes(), Duration.ofHours(1), CLIENTS, false);
        Settings settings = new Settings("127.0.0.1", 0, "ds", Settings.Writing.UPDATES, Optional.empty(), Set.of());
        ExecutorService pool = Executors.newCachedThreadPool();
        try (Server server = Server.start(new ServedDataset(Surf.over(dataset), limits, query -> {}), settings)) {
            HttpRequest furql = request(server.url().resolve("ds/furql"), "query", Workload.LISTING_4.furql());
            HttpRequest flat = request(server.url().resolve("ds/sparql"), "query", Workload.LISTING_4.flat());
            HttpRequest write = request(server.url().resolve("ds/update"), "update", WRITE);
            String answers = send(furql);
            check(answers, expected);
            long flatRows = send(flat).lines().count();

            out.println("| Route | Answers | Answers a second | Median, ms | p99, ms | Throughput / Fuseki's |");
            out.println("|---|--:|--:|--:|--:|--:|");
            Load fuseki = load(pool, flat, body -> body.lines().count() == flatRows);
            row("`/ds/sparql`, the flat query", fuseki, fuseki);
            load(pool, furql, answers::equals);
            row("`/ds/furql`", load(pool, furql, answers::equals), fuseki);
            Future<?> writer = pool.submit(() -> writeEverySecond(write));
            row("`/ds/furql`, with a commit every second", load(pool, furql, answers::equals), fuseki);
            writer.get();
        } finally {
            pool.shutdownNow();
        }
    }

    /** The answers must be the baseline's, best first. */
    private static void check(String csv, Degrees expected) {
        List<Double> ranked = expected.byKey().values().stream()
                .sorted(Comparator.reverseOrder())
                .toList();
        List<String[]> rows =
                csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
        boolean same = rows.size() == ranked.size();
        for (int i = 0; same && i < rows.size(); i++) {
            double degree = Double.parseDouble(rows.get(i)[1]);
            same = Math.abs(degree - ranked.get(i)) < 1e-9
                    && Math.abs(degree - expected.byKey().getOrDefault(Degrees.number(rows.get(i)[0]), -1.0)) < 1e-9;
        }
        if (!same) {
            throw new IllegalStateException("the endpoint's answers differ from the baseline's");
        }
    }

    /** Each client asks again as soon as it has its answer, and starts no request after the time is up. */
    private Load load(ExecutorService pool, HttpRequest request, Predicate<String> isRight)
            throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        Callable<List<Double>> client = () -> {
            List<Double> millis = new ArrayList<>();
            do {
                long sent = System.nanoTime();
                String body = send(request);
                millis.add((System.nanoTime() - sent) / 1e6);
                if (!isRight.test(body)) {
                    throw new IllegalStateException("an answer from " + request.uri() + " differs from the first");
                }
            } while (System.nanoTime() - start < time.toNanos());
            return millis;
        };
        List<Double> all = new ArrayList<>();
        for (Future<List<Double>> done : pool.invokeAll(Collections.nCopies(CLIENTS, client))) {
            all.addAll(done.get());
        }
        Collections.sort(all);
        return new Load(all, (System.nanoTime() - start) / 1e9);
    }

    private int writeEverySecond(HttpRequest write) throws IOException, InterruptedException {
        int commits = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < time.toNanos(); commits++) {
            send(write);
            Thread.sleep(1000);
        }
        return commits;
    }

    private static HttpRequest request(URI route, String kind, String text) {
        return HttpRequest.newBuilder(route)
                .headers("Content-Type", "application/sparql-" + kind, "Accept", "text/csv")
                .POST(HttpRequest.BodyPublishers.ofString(text))
                .build();
    }

    private String send(HttpRequest request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() / 100 != 2) {
            throw new IllegalStateException(request.uri() + ": " + response.statusCode() + " " + response.body());
        }
        return response.body();
    }

    private void row(String route, Load load, Load fuseki) {
        out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.2f | %,.0f | %,.0f | %,.1f |%n",
                route,
                load.millis().size(),
                load.perSecond(),
                load.percentile(0.5),
                load.percentile(0.99),
                load.perSecond() / fuseki.perSecond());
    }
}
