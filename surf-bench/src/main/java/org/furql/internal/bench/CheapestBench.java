package org.furql.internal.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.tdb2.sys.DatabaseOps;
import org.furql.Answer;
import org.furql.ImportOptions;
import org.furql.Route;
import org.furql.Surf;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** The cost of the cheapest path from one node to each other, against JGraphT. Both must find the same costs. */
record CheapestBench(WeightedGraph graph, Path work, Stopwatch stopwatch, PrintStream out) {
    private static final String QUERY = "SELECT ?b (fz:cost(?p) AS ?cost) { CHEAPEST PATH ?p { node:0 :link* ?b } }";

    void run() throws IOException {
        Graph<Integer, DefaultWeightedEdge> peer = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        graph.forEachEdge((number, source, target, weight) -> Graphs.addEdgeWithVertices(peer, source, target, weight));
        Stopwatch.Timed<Map<Integer, Double>> theirs = stopwatch.warm(() -> costs(peer));
        try (Surf surf = Surf.open(database())) {
            Stopwatch.Timed<List<Answer>> ours =
                    stopwatch.warm(surf.query(QUERY).route(Route.INDEX)::select);
            if (ours.result().size() != theirs.result().size()
                    || !ours.result().stream().allMatch(answer -> agrees(answer, theirs.result()))) {
                throw new IllegalStateException("SURF's costs differ from JGraphT's");
            }
            out.println("| Edges | Ends | JGraphT, ms | SURF, ms | SURF / JGraphT |");
            out.println("|--:|--:|--:|--:|--:|");
            out.printf(
                    Locale.ROOT,
                    "| %,d | %,d | %,.1f | %,.1f | %.2f |%n",
                    graph.edges(),
                    ours.result().size(),
                    theirs.millis(),
                    ours.millis(),
                    ours.millis() / theirs.millis());
        }
    }

    private static Map<Integer, Double> costs(Graph<Integer, DefaultWeightedEdge> peer) {
        ShortestPathAlgorithm.SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
                new DijkstraShortestPath<>(peer).getPaths(0);
        return peer.vertexSet().stream()
                .filter(end -> Double.isFinite(paths.getWeight(end)))
                .collect(Collectors.toMap(end -> end, paths::getWeight));
    }

    private static boolean agrees(Answer answer, Map<Integer, Double> costs) {
        String end = requireNonNull(answer.get("b")).getURI();
        double expected = costs.getOrDefault(Integer.valueOf(end.substring(end.lastIndexOf('/') + 1)), Double.NaN);
        return Math.abs((Double) requireNonNull(answer.get("cost")).getLiteralValue() - expected) < 1e-9;
    }

    private Path database() throws IOException {
        Path directory = work.resolve("roads-" + graph.edges() + "-" + graph.seed());
        if (DatabaseOps.findStorageLocation(directory) == null) {
            Path file = graph.asCsv(Files.createDirectories(work));
            Surf.loadInto(directory, new ImportOptions().quantityProperty("fdegree"), List.of(file));
            Files.delete(file);
        }
        return directory;
    }
}
