package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.tdb2.sys.DatabaseOps;
import org.furql.Answer;
import org.furql.ImportOptions;
import org.furql.Route;
import org.furql.Surf;

/** Queries with and without QTAWARE, on a graph in which each tenth node and edge has an annotation of its own. */
record QualityBench(WeightedGraph graph, Path work, Stopwatch stopwatch, PrintStream out) {
    private static final String MODEL = """
        PREFIX : <urn:furql:graph/>
        :Missing :broader :Quality .
        :user :weighs [ :dimension :Missing ; :weight 0.5 ] .
        """;

    private static final String TERMS = "DEFINEQRELATIVEASC most AS (0.3, 0.8) ";

    private static final List<Map.Entry<String, String>> QUERIES = List.of(
            Map.entry("Each edge", "SELECT * { ?a :link ?b }"),
            Map.entry("Two hops, distinct starts", "SELECT DISTINCT ?a { ?a :link/:link ?c }"),
            Map.entry("Quantified", "SELECT ?a { ?a :link ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :link ?c )"));

    void run() throws IOException {
        out.println("| Query | Answers | Without, ms | With QTAWARE, ms | With / without |");
        out.println("|---|--:|--:|--:|--:|");
        try (Surf surf = Surf.open(database())) {
            for (Map.Entry<String, String> query : QUERIES) {
                Stopwatch.Timed<List<Answer>> plain = time(surf, query.getValue());
                Stopwatch.Timed<List<Answer>> scored = time(surf, "QTAWARE user, Quality " + query.getValue());
                if (plain.result().size() != scored.result().size()) {
                    throw new IllegalStateException(query.getKey() + ": QTAWARE changes the number of answers");
                }
                out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %,.1f | %,.1f | %.2f |%n",
                        query.getKey(),
                        plain.result().size(),
                        plain.millis(),
                        scored.millis(),
                        scored.millis() / plain.millis());
            }
        }
    }

    private Stopwatch.Timed<List<Answer>> time(Surf surf, String query) {
        return stopwatch.warm(surf.query(TERMS + query).route(Route.INDEX)::select);
    }

    private Path database() throws IOException {
        Path directory = work.resolve("annotated-" + graph.edges() + "-" + graph.seed());
        if (DatabaseOps.findStorageLocation(directory) == null) {
            Path file = Files.createDirectories(work).resolve("annotated.ttl");
            try (Writer text = Files.newBufferedWriter(file)) {
                text.write(MODEL);
                String note = ":hasQualityAnnotation [ :inDimension :Missing ; :seriousness 0.5 ]";
                graph.forEachEdge((number, source, target, degree) -> {
                    boolean annotated = number % 10 == 0;
                    text.write(":n" + source + " :link :n" + target + " {| <urn:furql:ns:degree> " + degree
                            + (annotated ? " ; " + note : "") + " |} .\n");
                    // The first edges start at each node in turn.
                    text.write(annotated && number == source ? ":n" + source + " " + note + " .\n" : "");
                });
            }
            Surf.loadInto(directory, new ImportOptions(), List.of(file));
            Files.delete(file);
        }
        return directory;
    }
}
