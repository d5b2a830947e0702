package org.furql.internal.bench;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Dataset;
import org.furql.Answer;
import org.furql.Interpretation;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Request;
import org.furql.internal.engine.Routing;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.Store;

/** Quantified queries on both routes, against {@link FlatBaseline}. */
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
        out.println("| Query | Answers | Baseline, ms | SPARQL route, ms | Index route, ms"
                + " | SPARQL / baseline | Baseline / index |");
        out.println("|---|--:|--:|--:|--:|--:|--:|");
        List<Workload> chosen = Workload.all().stream()
                .filter(each -> each.name().contains(only))
                .toList();
        // Listing 4 is the quickest way to warm up Jena's code and its caches.
        for (int i = 0; i < 2; i++) {
            FlatBaseline.answer(Workload.LISTING_4, dataset.asDatasetGraph());
            surf.query(Workload.LISTING_4.furql()).route(Route.SPARQL).select();
        }
        chosen.forEach(this::compare);
        if (Workload.LISTING_4.name().contains(only)) {
            details(Workload.LISTING_4);
        }
    }

    private void compare(Workload workload) {
        Stopwatch.Timed<Map<Node, Double>> baseline =
                stopwatch.alreadyWarm(() -> FlatBaseline.answer(workload, dataset.asDatasetGraph()));
        Stopwatch.Timed<List<Answer>> sparql =
                stopwatch.alreadyWarm(surf.query(workload.furql()).route(Route.SPARQL)::select);
        Stopwatch.Timed<List<Answer>> index =
                stopwatch.warm(surf.query(workload.furql()).route(Route.INDEX)::select);
        check(workload, baseline.result(), sparql.result());
        check(workload, baseline.result(), index.result());
        out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,.0f | %,.1f | %.2f | %,.0f |%n",
                workload.name(),
                baseline.result().size(),
                baseline.millis(),
                sparql.millis(),
                index.millis(),
                sparql.millis() / baseline.millis(),
                baseline.millis() / index.millis());
    }

    static void check(Workload workload, Map<Node, Double> expected, List<Answer> answers) {
        boolean same = answers.size() == expected.size()
                && answers.stream().map(answer -> answer.get("art")).distinct().count() == expected.size()
                && answers.stream()
                        .allMatch(answer ->
                                Math.abs(answer.degree() - expected.getOrDefault(answer.get("art"), -1.0)) < 1e-9);
        if (!same) {
            throw new IllegalStateException(workload.name() + ": SURF's " + answers.size()
                    + " answers differ from the baseline's " + expected.size());
        }
    }

    private void details(Workload workload) {
        out.printf("%n| %s | |%n|---|--:|%n", workload.name());
        for (Interpretation interpretation : List.of(Interpretation.OWA, Interpretation.DECOMPOSITION)) {
            SurfQuery query = surf.query(workload.furql()).route(Route.INDEX).interpretation(interpretation);
            row(
                    "index route with " + interpretation + ", ms",
                    stopwatch.warm(query::select).millis());
        }
        row(
                "first query on a cold index, ms",
                Stopwatch.once(Surf.over(dataset).query(workload.furql()).route(Route.INDEX)::select)
                        .millis());

        Engine engine = new Engine(Store.over(dataset.asDatasetGraph()));
        evaluate(engine, workload, Routing.Way.INDEX);
        row(
                "index, bytes for each of " + engine.index().triples() + " triples",
                (double) engine.index().bytes() / (double) engine.index().triples());
        Stopwatch.Timed<Duration> inJena = Stopwatch.once(() -> evaluate(engine, workload, Routing.Way.SPARQL));
        row(
                "compiling and scoring, % of the SPARQL route",
                100 * (1 - (double) inJena.result().toNanos() / 1e6 / inJena.millis()));
    }

    /** Runs the query below the API, and gives the time that Jena took of it. */
    private static Duration evaluate(Engine engine, Workload workload, Routing.Way way) {
        Request request = new Request(
                new SourceText(workload.name(), workload.furql()),
                MusicGraph.NAMESPACE,
                Map.of(),
                Map.of(),
                Map.of(),
                org.furql.internal.score.Interpretation.ZADEH,
                Optional.of(way),
                false,
                new DegreeOptions(Map.of(), Map.of()),
                Optional.empty(),
                SearchLimits.DEFAULT_BUDGET,
                false,
                System.err::println);
        return engine.evaluate(request, engine.compile(request), new AtomicBoolean(), evaluation -> {
            evaluation.answers();
            return evaluation.timeInJena();
        });
    }

    private void row(String measure, double value) {
        out.printf(Locale.ROOT, "| %s | %,.1f |%n", measure, value);
    }
}
