package org.furql.internal.bench;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.bench.peers.Degrees;

/**
 * Listing 4 right after each of several kinds of one-triple update, against the same query when nothing has changed.
 */
record UpdateBench(Surf surf, int rounds, PrintStream out) {

    private record Update(String name, IntConsumer write) {}

    /** It changes the data. */
    void run() {
        SurfQuery query = surf.query(Workload.LISTING_4.furql());
        out.println("| Update | Warm, ms | After it, ms | After / warm |");
        out.println("|---|--:|--:|--:|");
        for (Update update : List.of(
                new Update("A new recommendation", round -> surf.put(recommendation(round), 0.5)),
                new Update("Another degree for it", round -> surf.put(recommendation(round), 0.75)),
                new Update("Its removal", round -> surf.remove(recommendation(round))),
                new Update(
                        "An age that nobody had",
                        round -> surf.update("INSERT DATA { <%1$sartist%2$d> <%1$sage> %3$d }"
                                .formatted(MusicGraph.NAMESPACE, round, 100 + round))))) {
            double[] warm = new double[rounds];
            double[] after = new double[rounds];
            for (int round = 0; round < rounds; round++) {
                query.select();
                warm[round] = Stopwatch.once(query::select).millis();
                update.write().accept(round);
                after[round] = Stopwatch.once(query::select).millis();
            }
            Degrees.of(Surf.over(surf.dataset()).select(Workload.LISTING_4.furql()))
                    .require(update.name(), Degrees.of(query.select()));
            out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.2f |%n",
                    update.name(),
                    median(warm),
                    median(after),
                    median(after) / median(warm));
        }
    }

    private static Triple recommendation(int round) {
        return Triple.create(
                MusicGraph.artist(round),
                NodeFactory.createURI(MusicGraph.NAMESPACE + "recommends"),
                NodeFactory.createURI(MusicGraph.NAMESPACE + "album" + round));
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }
}
