package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.furql.Answer;
import org.furql.Surf;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;

/** Quantified FUDGE queries against their FURQL twins, and against {@link DerivedBaseline}. */
record FudgeBench(ScholarGraph graph, Path work, Stopwatch stopwatch, PrintStream out) {
    /** Runs the queries whose names hold the text. */
    void run(String only) throws IOException {
        ScholarStores stores = ScholarStores.of(graph, work);
        try (Surf surf = Surf.open(stores.surf());
                EmbeddedNeo4j neo4j = new EmbeddedNeo4j(stores.neo4j())) {
            out.println("| Query | Answers | Neo4j, ms | FURQL, ms | FUDGE, ms | FUDGE / FURQL | Neo4j / FUDGE |");
            out.println("|---|--:|--:|--:|--:|--:|--:|");
            ScholarQuery.all().stream()
                    .filter(query -> query.name().contains(only))
                    .forEach(query -> compare(query, surf, new DerivedBaseline(neo4j)));
        }
    }

    private void compare(ScholarQuery query, Surf surf, DerivedBaseline baseline) {
        // The first runs build the index, which would use up the time for warming.
        Map<String, Double> degrees = byNumber(surf.select(query.fudge()));
        check(query.name() + " in FURQL", byNumber(surf.select(query.furql())), degrees);
        Stopwatch.Timed<List<Answer>> fudge = stopwatch.warm(surf.query(query.fudge())::select);
        Stopwatch.Timed<List<Answer>> furql = stopwatch.warm(surf.query(query.furql())::select);
        double neo4j = Double.POSITIVE_INFINITY;
        for (String derived : query.derived()) {
            check(query.name() + " on Neo4j", baseline.byNumber(baseline.answer(derived)), byNumber(fudge.result()));
            double millis = stopwatch.warm(() -> baseline.answer(derived)).millis();
            System.err.printf(Locale.ROOT, "%s, a derived form: %,.0f ms%n", query.name(), millis);
            neo4j = Math.min(neo4j, millis);
        }
        out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,.1f | %,.1f | %.2f | %,.1f |%n",
                query.name(),
                degrees.size(),
                neo4j,
                furql.millis(),
                fudge.millis(),
                fudge.millis() / furql.millis(),
                neo4j / fudge.millis());
    }

    /** An imported node's IRI ends in its id. */
    private static Map<String, Double> byNumber(List<Answer> answers) {
        return answers.stream()
                .collect(Collectors.toMap(
                        answer -> String.valueOf(answer.get("a")).replaceFirst(".*/", ""), Answer::degree));
    }

    static void check(String peer, Map<String, Double> expected, Map<String, Double> actual) {
        if (expected.size() != actual.size()
                || !expected.entrySet().stream()
                        .allMatch(
                                each -> Math.abs(each.getValue() - actual.getOrDefault(each.getKey(), -1.0)) < 1e-9)) {
            throw new IllegalStateException(
                    peer + ": its " + expected.size() + " answers differ from FUDGE's " + actual.size());
        }
    }
}
