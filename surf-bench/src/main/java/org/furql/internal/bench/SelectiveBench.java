package org.furql.internal.bench;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Dataset;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.system.Txn;
import org.apache.jena.vocabulary.RDF;
import org.furql.Answer;
import org.furql.Route;
import org.furql.Surf;
import org.furql.internal.store.Fz;

/** Queries about one artist, against the plain SPARQL that gives the same rows with their degrees on Jena. */
final class SelectiveBench {
    private static final String PREFIXES =
            "PREFIX : <" + MusicGraph.NAMESPACE + "> PREFIX rdf: <" + RDF.uri + "> PREFIX fz: <" + Fz.NAMESPACE + ">\n";

    /** Each has %1$s for the artist. The plain one gives the degree as ?d, and is ranked by it. */
    private record Question(String name, String furql, String plain) {}

    private static final List<Question> QUESTIONS = List.of(
            new Question("Friends", "SELECT ?x { %1$s :friend ?x }", """
                    SELECT ?x ?d {
                      { ?r rdf:subject %1$s } { ?r rdf:predicate :friend } { ?r rdf:object ?x ; fz:degree ?d } }
                    ORDER BY DESC(?d)"""),
            new Question("Recent albums that friends recommend", """
                    DEFINEASC recent AS (2010, 2015)
                    SELECT DISTINCT ?x { %1$s :friend ?f . ?f :recommends ?x . ?x :date ?y FILTER (?y IS recent)
                    }""", """
                    SELECT ?x (MAX(?least) AS ?d) {
                      { ?r rdf:subject %1$s } { ?r rdf:predicate :friend } { ?r rdf:object ?f ; fz:degree ?a }
                      { ?s rdf:subject ?f ; rdf:object ?x ; fz:degree ?b . ?x :date ?y FILTER (?y > 2010) }
                      BIND (IF(?a < ?b, ?a, ?b) AS ?both)
                      BIND (IF(?both < (?y - 2010) / 5, ?both, (?y - 2010) / 5) AS ?least)
                    } GROUP BY ?x ORDER BY DESC(?d)"""));

    /** A run asks about each of so many artists. */
    private static final int ARTISTS = 100;

    private final Dataset dataset;
    private final List<String> artists;
    private final Stopwatch stopwatch;
    private final PrintStream out;

    SelectiveBench(MusicGraph graph, Dataset dataset, Stopwatch stopwatch, PrintStream out) {
        this.dataset = dataset;
        this.stopwatch = stopwatch;
        this.out = out;
        artists = IntStream.range(0, ARTISTS)
                .mapToObj(i -> ":artist" + (long) i * graph.artists() / ARTISTS)
                .toList();
    }

    void run() {
        out.println(
                "| Query | Jena, ms | First query, ms | / Jena | No index, ms | / Jena | Warm index, ms | / Jena |");
        out.println("|---|--:|--:|--:|--:|--:|--:|--:|");
        Surf unindexed = Surf.over(dataset);
        Surf indexed = Surf.over(dataset);
        indexed.query(Workload.LISTING_4.furql()).route(Route.INDEX).select();
        for (Question question : QUESTIONS) {
            Stopwatch.Timed<List<Map<Node, Double>>> jena = time(question.plain(), this::byJena);
            out.printf(Locale.ROOT, "| %s | %.3f |", question.name(), jena.millis() / ARTISTS);
            for (Supplier<Surf> surf :
                    List.<Supplier<Surf>>of(() -> Surf.over(dataset), () -> unindexed, () -> indexed)) {
                Stopwatch.Timed<List<Map<Node, Double>>> ours =
                        time(question.furql(), text -> bySurf(surf.get(), text));
                if (!ours.result().equals(jena.result())) {
                    throw new IllegalStateException(question.name() + ": SURF's answers differ from Jena's");
                }
                out.printf(Locale.ROOT, " %.3f | %.2f |", ours.millis() / ARTISTS, ours.millis() / jena.millis());
            }
            out.println();
        }
    }

    private Stopwatch.Timed<List<Map<Node, Double>>> time(String template, Function<String, Map<Node, Double>> method) {
        List<String> texts = artists.stream()
                .map(artist -> PREFIXES + template.formatted(artist))
                .toList();
        return stopwatch.warm(() -> texts.stream().map(method).toList());
    }

    private Map<Node, Double> byJena(String text) {
        return Txn.calculateRead(dataset, () -> {
            try (QueryExec run =
                    QueryExec.dataset(dataset.asDatasetGraph()).query(text).build()) {
                return run.select().stream()
                        .collect(Collectors.toMap(
                                row -> row.get("x"),
                                row -> ((Number) row.get("d").getLiteralValue()).doubleValue()));
            }
        });
    }

    private static Map<Node, Double> bySurf(Surf surf, String text) {
        return surf.query(text).onWarning(unread -> {}).select().stream()
                .collect(Collectors.toMap(answer -> answer.get("x"), Answer::degree));
    }
}
