package org.furql.internal.bench;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.jena.query.Dataset;
import org.furql.Answer;
import org.furql.Route;
import org.furql.Surf;
import org.furql.internal.bench.peers.Degrees;
import org.furql.internal.bench.peers.MusicContests;
import org.furql.internal.bench.peers.Ranking;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Routing;
import org.furql.internal.store.Store;

/** Quantified queries on both routes, against the paper's flat query by hand. */
final class QuantifierBench {
    private final Dataset dataset;
    private final Stopwatch stopwatch;
    private final PrintStream out;
    private final Surf surf;

    QuantifierBench(Dataset dataset, Stopwatch stopwatch, PrintStream out) {
        this.dataset = dataset;
        this.stopwatch = stopwatch;
        this.out = out;
        this.surf = Surf.over(dataset);
    }

    /** Runs the workloads whose names hold the text. */
    void run(String only) {
        out.println("| Query | Answers | SPARQL route, ms | SPARQL route / index route | SPARQL route / baseline |");
        out.println("|---|--:|--:|--:|--:|");
        List<Workload> chosen = Workload.all().stream()
                .filter(each -> each.name().contains(only))
                .toList();
        // Listing 4 is the quickest way to warm up Jena's code and its caches.
        for (int i = 0; i < 2; i++) {
            MusicContests.baseline(Workload.LISTING_4, dataset.asDatasetGraph());
            surf.query(Workload.LISTING_4.furql()).route(Route.SPARQL).select();
        }
        chosen.forEach(this::compare);
        if (Workload.LISTING_4.name().contains(only)) {
            details(Workload.LISTING_4);
        }
    }

    private void compare(Workload workload) {
        Stopwatch.Timed<Ranking> baseline =
                stopwatch.alreadyWarm(() -> MusicContests.baseline(workload, dataset.asDatasetGraph()));
        Stopwatch.Timed<List<Answer>> sparql =
                stopwatch.alreadyWarm(surf.query(workload.furql()).route(Route.SPARQL)::select);
        Stopwatch.Timed<List<Answer>> index =
                stopwatch.warm(surf.query(workload.furql()).route(Route.INDEX)::select);
        Degrees expected = baseline.result().degrees();
        expected.require(workload.name() + " on the SPARQL route", Degrees.of(sparql.result()));
        expected.require(workload.name() + " on the index route", Degrees.of(index.result()));
        out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,.0f | %.2f |%n",
                workload.name(),
                expected.size(),
                sparql.millis(),
                sparql.millis() / index.millis(),
                sparql.millis() / baseline.millis());
    }

    private void details(Workload workload) {
        Engine engine = new Engine(Store.over(dataset.asDatasetGraph()));
        BelowApi.evaluate(engine, workload, Routing.Way.SPARQL);
        Stopwatch.Timed<Duration> inJena =
                Stopwatch.once(() -> BelowApi.evaluate(engine, workload, Routing.Way.SPARQL));
        out.printf(
                Locale.ROOT,
                "%nCompiling and scoring are %.1f%% of the SPARQL route on %s.%n",
                100 * (1 - (double) inJena.result().toNanos() / 1e6 / inJena.millis()),
                workload.name());
    }
}
