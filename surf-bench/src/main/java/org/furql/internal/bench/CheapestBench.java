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
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** The cost of the cheapest path from one node to each other, against JGraphT. Both must find the same costs. */
record CheapestBench(WeightedGraph graph, Path work, Stopwatch stopwatch, PrintStream out) {
    private static final String QUERY = "SELECT ?b (fz:cost(?p) AS ?cost) { CHEAPEST PATH ?p { node:0 :link* ?b } }";

    void run() throws IOException {
        Graph<Integer, DefaultWeightedEdge> peer = peer();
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

    /** The ten cheapest paths of one pair, against Yen's algorithm. */
    void runTop() throws IOException {
        Graph<Integer, DefaultWeightedEdge> peer = peer();
        int end = graph.nodes() / 2;
        Stopwatch.Timed<List<Double>> theirs = stopwatch.warm(() -> new YenKShortestPath<>(peer)
                .getPaths(0, end, 10).stream().map(GraphPath::getWeight).toList());
        try (Surf surf = Surf.open(database())) {
            Stopwatch.Timed<List<Answer>> ours = stopwatch.warm(
                    surf.query("SELECT (fz:cost(?p) AS ?cost) { CHEAPEST PATH ?p TOP 10 { node:0 :link+ node:" + end
                                    + " } } ORDER BY ?cost")
                            .route(Route.INDEX)::select);
            List<Long> costs = ours.result().stream()
                    .map(answer -> Math.round(
                            1e9 * (Double) requireNonNull(answer.get("cost")).getLiteralValue()))
                    .toList();
            if (!costs.equals(
                    theirs.result().stream().map(cost -> Math.round(1e9 * cost)).toList())) {
                throw new IllegalStateException("SURF's costs " + costs + " differ from JGraphT's " + theirs.result());
            }
            out.println("| Edges | Paths | JGraphT, ms | SURF, ms | SURF / JGraphT |");
            out.println("|--:|--:|--:|--:|--:|");
            out.printf(
                    Locale.ROOT,
                    "| %,d | %d | %,.1f | %,.1f | %.2f |%n",
                    graph.edges(),
                    costs.size(),
                    theirs.millis(),
                    ours.millis(),
                    ours.millis() / theirs.millis());
        }
    }

    /** Of parallel edges it has the cheapest, since FURQL takes them as one. */
    private Graph<Integer, DefaultWeightedEdge> peer() throws IOException {
        Graph<Integer, DefaultWeightedEdge> peer = new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        graph.forEachEdge((number, source, target, weight) -> {
            if (Graphs.addEdgeWithVertices(peer, source, target, weight) == null) {
                DefaultWeightedEdge first = peer.getEdge(source, target);
                peer.setEdgeWeight(first, Math.min(weight, peer.getEdgeWeight(first)));
            }
        });
        return peer;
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
