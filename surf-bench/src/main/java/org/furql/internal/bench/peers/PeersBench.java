package org.furql.internal.bench.peers;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.furql.Answer;
import org.furql.Surf;
import org.furql.internal.bench.Stopwatch;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;

/** Runs contests, and prints a row for each whose four contestants agree. */
public record PeersBench(Path work, Stopwatch stopwatch, PrintStream out) {
    /** Runs the contests whose names hold the text. */
    public void run(List<Venue> venues, String only) throws IOException {
        if (venues.stream().allMatch(venue -> chosen(venue, only).isEmpty())) {
            throw new IllegalArgumentException("no query's name holds '" + only + "'");
        }
        out.println("| Query | Answers | SPARQL, ms | Neo4j, ms | Limit, ms | SURF, ms"
                + " | SPARQL / SURF | Neo4j / SURF | SURF / limit |");
        out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Venue venue : venues) {
            List<Contest> contests = chosen(venue, only);
            if (!contests.isEmpty()) {
                try (Surf surf = venue.database().open();
                        EmbeddedNeo4j neo4j = Neo4jStore.open(venue, work)) {
                    CypherPeer cypher = new CypherPeer(neo4j);
                    ArrayGraph arrays = ArrayGraph.of(venue.graph());
                    contests.forEach(contest -> compare(contest, surf, cypher, arrays));
                }
            }
        }
    }

    private static List<Contest> chosen(Venue venue, String only) {
        return venue.contests().stream()
                .filter(contest -> contest.name().contains(only))
                .toList();
    }

    private void compare(Contest contest, Surf surf, CypherPeer cypher, ArrayGraph arrays) {
        Stopwatch.Timed<List<Answer>> ours = time(() -> surf.select(contest.surf()));
        Degrees degrees = Degrees.of(ours.result());
        SparqlPeer jena = new SparqlPeer(surf.dataset().asDatasetGraph());
        double limit = peer(
                contest.name() + " as a loop", degrees, () -> contest.loop().apply(arrays));
        double neo4j =
                peer(contest.name() + " on Neo4j", degrees, () -> cypher.answer(contest.cypher(), contest.scoring()));
        double sparql =
                peer(contest.name() + " in SPARQL", degrees, () -> jena.answer(contest.sparql(), contest.scoring()));
        out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.0f | %,.1f | %,.2f | %,.2f | %,.1f | %,.1f | %,.1f |%n",
                contest.name(),
                degrees.size(),
                sparql,
                neo4j,
                limit,
                ours.millis(),
                sparql / ours.millis(),
                neo4j / ours.millis(),
                ours.millis() / limit);
    }

    private double peer(String name, Degrees expected, Supplier<Ranking> method) {
        Stopwatch.Timed<Ranking> timed = time(method);
        expected.require(name, timed.result().degrees());
        return timed.millis();
    }

    /** The first run builds indexes and plans, and fills caches. If it outlasts the allowance, it is warming enough. */
    private <T> Stopwatch.Timed<T> time(Supplier<T> method) {
        return Stopwatch.once(method).millis() > stopwatch.allowance().toMillis()
                ? stopwatch.alreadyWarm(method)
                : stopwatch.warm(method);
    }
}
