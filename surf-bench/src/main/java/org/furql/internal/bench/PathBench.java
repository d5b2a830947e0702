package org.furql.internal.bench;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Dataset;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.system.Txn;
import org.furql.Answer;
import org.furql.Route;
import org.furql.Surf;

/**
 * Path queries from 20 sources, against Jena's crisp paths and {@link ArrayDijkstra}. Both must reach the same pairs.
 */
final class PathBench {
    private static final int SOURCES = 20;

    /** The length at which "short" has degree 0. */
    private static final double BOUND = 8;

    private final MusicGraph graph;
    private final Dataset dataset;
    private final Stopwatch stopwatch;
    private final PrintStream out;
    private final Surf surf;
    private final int[] sources;

    PathBench(MusicGraph graph, Dataset dataset, Stopwatch stopwatch, PrintStream out) {
        this.graph = graph;
        this.dataset = dataset;
        this.stopwatch = stopwatch;
        this.out = out;
        surf = Surf.over(dataset);
        sources = IntStream.range(0, SOURCES)
                .map(i -> i * (graph.artists() / SOURCES))
                .toArray();
    }

    void run() {
        out.println("| Path | Pairs | Peer | Peer, ms | SURF, ms | SURF / peer |");
        out.println("|---|--:|---|--:|--:|--:|");
        Stopwatch.Timed<List<List<Node>>> crisp = stopwatch.warm(this::crispPairs);
        compare(":friend+", "Jena, without degrees", crisp.millis(), crisp.result());

        ArrayDijkstra dijkstra = new ArrayDijkstra(graph.friends());
        Stopwatch.Timed<List<int[]>> near = stopwatch.warm(() -> IntStream.of(sources)
                .mapToObj(source -> dijkstra.within(source, BOUND - 1e-8))
                .toList());
        List<List<Node>> pairs = new ArrayList<>();
        for (int i = 0; i < SOURCES; i++) {
            for (int end : near.result().get(i)) {
                pairs.add(List.of(MusicGraph.artist(sources[i]), MusicGraph.artist(end)));
            }
        }
        compare("(:friend+ | LENGTH IS short)", "Dijkstra over arrays", near.millis(), pairs);
    }

    private String query(String path) {
        String values =
                IntStream.of(sources).mapToObj(source -> ":artist" + source).collect(Collectors.joining(" "));
        return "PREFIX : <" + MusicGraph.NAMESPACE + "> SELECT ?a ?b { VALUES ?a { " + values + " } ?a " + path
                + " ?b }";
    }

    private List<List<Node>> crispPairs() {
        return Txn.calculateRead(dataset, () -> {
            try (QueryExec run = QueryExec.dataset(dataset.asDatasetGraph())
                    .query(query(":friend+"))
                    .build()) {
                return run.select().stream()
                        .map(row -> List.of(row.get("a"), row.get("b")))
                        .toList();
            }
        });
    }

    private void compare(String path, String peer, double peerMillis, List<List<Node>> expected) {
        Stopwatch.Timed<List<Answer>> ours =
                stopwatch.warm(surf.query("DEFINEDESC short AS (4, " + BOUND + ") " + query(path))
                        .route(Route.INDEX)::select);
        Set<List<Node>> pairs = ours.result().stream()
                .map(answer -> List.of(requireNonNull(answer.get("a")), requireNonNull(answer.get("b"))))
                .collect(Collectors.toSet());
        if (ours.result().size() != expected.size() || !pairs.containsAll(expected)) {
            throw new IllegalStateException(
                    path + ": SURF's " + ours.result().size() + " pairs differ from the peer's " + expected.size());
        }
        out.printf(
                Locale.ROOT,
                "| `%s` | %,d | %s | %,.1f | %,.1f | %.3f |%n",
                path.replace("|", "\\|"),
                pairs.size(),
                peer,
                peerMillis,
                ours.millis(),
                ours.millis() / peerMillis);
    }
}
