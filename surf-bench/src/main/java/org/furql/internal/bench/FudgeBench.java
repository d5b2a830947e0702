package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.furql.Surf;
import org.furql.internal.bench.peers.Degrees;

/** Quantified FUDGE queries against their FURQL twins. */
record FudgeBench(ScholarGraph graph, Path work, Stopwatch stopwatch, PrintStream out) {
    /** Runs the queries whose names hold the text. */
    void run(String only) throws IOException {
        try (Surf surf = PropertyTables.open(graph, work)) {
            out.println("| Query | Answers | FURQL, ms | FUDGE / FURQL |");
            out.println("|---|--:|--:|--:|");
            ScholarQuery.all().stream()
                    .filter(query -> query.name().contains(only))
                    .forEach(query -> compare(query, surf));
        }
    }

    private void compare(ScholarQuery query, Surf surf) {
        // The first runs build the index, which would use up the time for warming.
        Degrees degrees = Degrees.of(surf.select(query.fudge()));
        degrees.require(query.name() + " in FURQL", Degrees.of(surf.select(query.furql())));
        double fudge = stopwatch.warm(surf.query(query.fudge())::select).millis();
        double furql = stopwatch.warm(surf.query(query.furql())::select).millis();
        out.printf(Locale.ROOT, "| %s | %,d | %,.1f | %.2f |%n", query.name(), degrees.size(), furql, fudge / furql);
    }
}
