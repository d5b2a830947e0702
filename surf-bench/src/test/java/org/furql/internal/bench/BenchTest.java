package org.furql.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.TDB2Factory;
import org.furql.Surf;
import org.furql.internal.bench.duckdb.DuckDbBench;
import org.furql.internal.bench.duckdb.MusicQuestions;
import org.furql.internal.bench.duckdb.ScholarQuestions;
import org.furql.internal.bench.duckdb.SourceQuestions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    private static final MusicGraph GRAPH = new MusicGraph(200, 7);
    private static final Stopwatch ONCE = new Stopwatch(Duration.ZERO);

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    private final Dataset dataset = TDB2Factory.createDataset();

    @BeforeEach
    void generate() {
        Txn.executeWrite(dataset, () -> GRAPH.write(StreamRDFLib.dataset(dataset.asDatasetGraph())));
    }

    @Test
    void everyQuantifiedQueryHasAnswersThatAgreeWithTheBaseline() {
        new QuantifierBench(dataset, ONCE, out).run("");
        assertThat(printed.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.matches("\\| (Q|L).{7,8} \\| [1-9].*")))
                .hasSize(9);
    }

    @Test
    void bothPathQueriesReachThePairsThatTheirPeersDo() {
        new PathBench(GRAPH, dataset, ONCE, out).run();
        assertThat(printed.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.matches("\\| `.*` \\| [1-9].*")))
                .hasSize(2);
    }

    @Test
    void everyQuestionHasDuckDbsAnswers(@TempDir Path work) throws IOException, SQLException {
        ScholarGraph scholars = new ScholarGraph(2000, 7);
        new DuckDbBench(Duration.ZERO, false, out)
                .run(
                        List.of(
                                MusicQuestions.on(GRAPH, GRAPH.artists(), () -> Surf.over(dataset)),
                                ScholarQuestions.on(scholars, () -> PropertyTables.open(scholars, work))),
                        "");

        assertThat(printed.toString(StandardCharsets.UTF_8))
                .containsPattern("\\| Listing 4, Zadeh \\| [1-9]")
                .containsPattern("\\| Geometric mean [ |]+\\d");
    }

    @Test
    void selectiveQueriesGiveJenasDegrees() {
        new SelectiveBench(GRAPH, dataset, ONCE, out).run();

        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("| Friends |", "| Recent albums");
    }

    @Test
    void answersAfterUpdatesAreThoseOfANewIndex() {
        new UpdateBench(Surf.over(dataset), 2, out).run();

        assertThat(printed.toString(StandardCharsets.UTF_8).lines()).hasSize(6);
    }

    @Test
    void oneCoreAndTwoGiveTheSameAnswers(@TempDir Path work) throws IOException, InterruptedException {
        try (Surf surf = Surf.openOrCreate(work)) {
            surf.dataset()
                    .executeWrite(() ->
                            GRAPH.write(StreamRDFLib.dataset(surf.dataset().asDatasetGraph())));
        }

        new ScaleBench(ONCE, out).run(List.of(work));

        assertThat(printed.toString(StandardCharsets.UTF_8)).containsPattern("(?m)^\\| [1-9][,\\d]+ \\| [1-9]");
    }

    @Test
    void cheapestPathsCostWhatJGraphTsDo(@TempDir Path work) throws IOException {
        new CheapestBench(new WeightedGraph(2000, 1), work, ONCE, out).run();
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("| 2,000 | 200 |");
    }

    @Test
    void laterFormsAgreeWithTheirPeers(@TempDir Path work) throws IOException, SQLException {
        WeightedGraph links = new WeightedGraph(2000, 1);

        new ConvenienceBench(Surf.over(dataset), ONCE, out).run();
        new DuckDbBench(Duration.ZERO, false, out)
                .run(
                        List.of(
                                SourceQuestions.bestThree(GRAPH, GRAPH.artists(), () -> Surf.over(dataset)),
                                SourceQuestions.noisyOr(links, () -> links.loaded(work))),
                        "");
        new CheapestBench(links, work, ONCE, out).runTop();
        new SimilarityBench(500, 1, work, ONCE, out).run();

        assertThat(printed.toString(StandardCharsets.UTF_8))
                .contains("| Why not, a join |", "each node | 200 |", "| 2,000 | 10 |", "| 500 |");
    }

    @Test
    void qualityScoresChangeNoAnswer(@TempDir Path work) throws IOException {
        new QualityBench(new WeightedGraph(2000, 1), work, ONCE, out).run();
        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .filteredOn(line -> line.matches(".* \\| [1-9][,\\d]* \\|.*"))
                .hasSize(3);
    }

    @Test
    void everyLoadGivesTheGraphThatJenasLoaderDoes(@TempDir Path work) throws IOException, InterruptedException {
        new LoadBench(new WeightedGraph(300, 7), work, out).run();
        assertThat(printed.toString(StandardCharsets.UTF_8).lines().filter(line -> line.contains("×")))
                .hasSize(4);
        assertThat(work).isEmptyDirectory();
    }

    @Test
    void eachFormatHoldsTheEdgesOfTheCsvFile(@TempDir Path work) throws IOException, SQLException {
        for (GraphFile format : GraphFile.values()) {
            format.write(new WeightedGraph(300, 7), work);
            try (Surf surf = Surf.inMemory()) {
                surf.load(format.in(work));
                out.println(
                        surf.query("SELECT DISTINCT * { ?a :link ?b }").select().size());
            }
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).lines().distinct())
                .singleElement()
                .asString()
                .matches("2\\d\\d");
    }

    @Test
    void everyFudgeQueryHasAnswersThatAgreeWithItsTwin(@TempDir Path work) throws IOException {
        new FudgeBench(new ScholarGraph(2000, 7), work, ONCE, out).run("");
        assertThat(printed.toString(StandardCharsets.UTF_8).lines().filter(line -> line.matches("\\| Q. \\| [1-9].*")))
                .hasSize(4);
    }

    @Test
    void endpointGivesTheBaselinesAnswersToEveryClient() throws Exception {
        new EndpointBench(dataset, Duration.ZERO, out).run();
        assertThat(printed.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.matches("\\| `/ds/.* \\| 16 \\|.*")))
                .hasSize(3);
    }
}
