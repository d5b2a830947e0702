package org.furql.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.jena.query.Dataset;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.TDB2Factory;
import org.furql.Surf;
import org.furql.internal.bench.peers.MusicContests;
import org.furql.internal.bench.peers.PeersBench;
import org.furql.internal.bench.peers.ScholarContests;
import org.furql.internal.bench.peers.TrustContests;
import org.furql.internal.bench.peers.TrustGraph;
import org.furql.internal.bench.peers.Venue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeersTest {
    @Test
    void everyQueryHasAnswersOnWhichAllFourAgree(@TempDir Path work) throws IOException {
        MusicGraph music = new MusicGraph(200, 7);
        Dataset dataset = TDB2Factory.createDataset();
        Txn.executeWrite(dataset, () -> music.write(StreamRDFLib.dataset(dataset.asDatasetGraph())));
        ScholarGraph scholars = new ScholarGraph(2000, 7);
        TrustGraph traders = TrustGraph.read(Files.write(work.resolve("ratings.csv"), ratings()));
        List<Venue> venues = List.of(
                MusicContests.on(music, () -> Surf.over(dataset)),
                ScholarContests.on(scholars, () -> PropertyTables.open(scholars, work)),
                TrustContests.on(traders, () -> traders.open(work)));

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new PeersBench(work, new Stopwatch(Duration.ZERO), new PrintStream(printed, true, StandardCharsets.UTF_8))
                .run(venues, "");

        assertThat(printed.toString(StandardCharsets.UTF_8).lines().skip(2))
                .hasSize(15)
                .allMatch(row -> row.matches("\\| [^|]+ \\| [1-9].*"));
    }

    /** Sparse enough that paths of three edges do not reach everyone. */
    private static List<String> ratings() {
        Random random = new Random(7);
        List<String> lines = new ArrayList<>();
        for (int from = 1; from <= 60; from++) {
            for (int to = 1; to <= 60; to++) {
                if (from != to && random.nextInt(Math.abs(from - to) < 3 ? 2 : 30) == 0) {
                    lines.add(from + "," + to + "," + (random.nextInt(14) - 3) + ",1289241911.5");
                }
            }
        }
        return lines;
    }
}
