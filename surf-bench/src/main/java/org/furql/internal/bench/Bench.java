package org.furql.internal.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.jena.query.Dataset;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.tdb2.TDB2Factory;
import org.apache.jena.tdb2.sys.DatabaseOps;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.furql.internal.bench.cypher.Differential;
import org.furql.internal.bench.cypher.Report;
import org.furql.internal.bench.duckdb.DuckDbBench;
import org.furql.internal.bench.duckdb.MusicQuestions;
import org.furql.internal.bench.duckdb.QuestionSet;
import org.furql.internal.bench.duckdb.ScholarQuestions;
import org.furql.internal.bench.duckdb.SourceQuestions;
import org.furql.internal.bench.duckdb.TrustQuestions;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.furql.internal.bench.peers.MusicContests;
import org.furql.internal.bench.peers.PeersBench;
import org.furql.internal.bench.peers.ScholarContests;
import org.furql.internal.bench.peers.TrustContests;
import org.furql.internal.bench.peers.TrustGraph;
import org.furql.internal.bench.peers.Venue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
        name = "surf-bench/run",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        subcommands = StartBench.class)
public final class Bench {
    private static final String BITCOIN = "../shared/data/bitcoin-otc/soc-sign-bitcoinotc.csv";

    @Option(
            names = "--artists",
            scope = CommandLine.ScopeType.INHERIT,
            description = "The scale of the generated graph.")
    private int artists = 50_000;

    @Option(names = "--seed", scope = CommandLine.ScopeType.INHERIT, description = "The generator's seed.")
    private long seed = 1;

    @Option(
            names = "--work",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Where databases are kept between runs.")
    private Path work = Path.of("surf-bench", "target", "data");

    @Option(
            names = "--seconds",
            scope = CommandLine.ScopeType.INHERIT,
            description = "About how long each method is timed for.")
    private double seconds = 10;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench()).execute(arguments));
    }

    @Command(description = "Times each query against flat SPARQL on TDB2, Cypher on Neo4j and a loop over arrays.")
    void peers(
            @Option(names = "--edges", defaultValue = "1000000", description = "The size of the scholar graph.")
                    int edges,
            @Option(names = "--bitcoin", defaultValue = BITCOIN, description = "The ratings of Bitcoin OTC.")
                    Path bitcoin,
            @Option(names = "--only", defaultValue = "", description = "Part of a query's name.") String only)
            throws IOException {
        ScholarGraph scholars = new ScholarGraph(edges, seed);
        List<Venue> venues = new ArrayList<>(List.of(
                MusicContests.on(new MusicGraph(artists, seed), () -> Surf.over(database())),
                ScholarContests.on(scholars, () -> PropertyTables.open(scholars, work))));
        traders(bitcoin).ifPresent(traders -> venues.add(TrustContests.on(traders, () -> traders.open(work))));
        new PeersBench(work, stopwatch(), System.out).run(venues, only);
    }

    @Command(description = "Times the papers' queries and a family of ordinary questions against DuckDB, warm.")
    void duckdb(
            @Option(names = "--edges", defaultValue = "1000000", description = "The size of the scholar graph.")
                    int edges,
            @Option(names = "--bitcoin", defaultValue = BITCOIN, description = "The ratings of Bitcoin OTC.")
                    Path bitcoin,
            @Option(names = "--only", defaultValue = "", description = "Part of a question's name.") String only,
            @Option(names = "--analyze", description = "Also print each plan, with its rows and times.")
                    boolean analyzes)
            throws IOException, SQLException {
        ScholarGraph scholars = new ScholarGraph(edges, seed);
        List<QuestionSet> sets = new ArrayList<>(List.of(
                MusicQuestions.on(new MusicGraph(artists, seed), artists, () -> Surf.over(database())),
                ScholarQuestions.on(scholars, () -> PropertyTables.open(scholars, work))));
        traders(bitcoin).ifPresent(traders -> sets.add(TrustQuestions.on(traders, () -> traders.open(work))));
        new DuckDbBench(stopwatch().allowance(), analyzes, System.out).run(sets, only);
    }

    private static Optional<TrustGraph> traders(Path bitcoin) throws IOException {
        if (!Files.exists(bitcoin)) {
            System.err.println("Skipping Bitcoin OTC: there is no " + bitcoin + ". Name the file with --bitcoin.");
            return Optional.empty();
        }
        return Optional.of(TrustGraph.read(bitcoin));
    }

    @Command(description = "Times Listing 4 and the eight queries after Table 1 on both routes.")
    void quantifiers(@Option(names = "--only", defaultValue = "", description = "Part of a query's name.") String only)
            throws IOException {
        new QuantifierBench(database(), stopwatch(), System.out).run(only);
    }

    @Command(description = "Times queries about one artist against Jena.")
    void selective() throws IOException {
        new SelectiveBench(new MusicGraph(artists, seed), database(), stopwatch(), System.out).run();
    }

    @Command(description = "Times Listing 4 in 1 GB of heap, on one core and on two, and on ten times the data.")
    void scale() throws IOException, InterruptedException {
        new ScaleBench(stopwatch(), System.out).run(List.of(music(artists), music(10 * artists)));
    }

    @Command(description = "Times Listing 4 and a path on two Spark executors of 1 GB, and on ten times the data.")
    void spark() throws IOException, InterruptedException {
        new SparkBench(work, System.out)
                .run(
                        new SparkBench.Size(new MusicGraph(artists, seed), music(artists)),
                        new SparkBench.Size(new MusicGraph(10 * artists, seed), music(10 * artists)));
    }

    @Command(description = "Times Listing 4 right after a one-triple update, on a copy of the database.")
    void update(@Option(names = "--rounds", defaultValue = "40", description = "The updates of each kind.") int rounds)
            throws IOException {
        Path copy = emptied("update");
        FileUtils.copyDirectory(music(artists).toFile(), copy.toFile());
        try (Surf surf = Surf.open(copy)) {
            new UpdateBench(surf, rounds, System.out).run();
        }
        FileUtils.deleteDirectory(copy.toFile());
    }

    @Command(description = "Times fuzzy paths against Jena's crisp paths and a plain Dijkstra search.")
    void paths() throws IOException {
        new PathBench(new MusicGraph(artists, seed), database(), stopwatch(), System.out).run();
    }

    @Command(description = "Times the cheapest paths from one node against JGraphT's Dijkstra search.")
    void cheapest(
            @Option(names = "--edges", defaultValue = "1000000", description = "The size of the graph.") int edges)
            throws IOException {
        new CheapestBench(new WeightedGraph(edges, seed), work, stopwatch(), System.out).run();
    }

    @Command(description = "Times fitted terms, definitions, why-not, LATERAL, NOISY_OR, TOP and similarity.")
    void questions(
            @Option(names = "--edges", defaultValue = "1000000", description = "The number of edges, and of names.")
                    int edges,
            @Option(names = "--only", defaultValue = "", description = "One of plain, duckdb, top and similarity.")
                    String only)
            throws IOException, SQLException {
        WeightedGraph links = new WeightedGraph(edges, seed);
        if ("plain".contains(only)) {
            try (Surf surf = Surf.over(database())) {
                new ConvenienceBench(surf, stopwatch(), System.out).run();
            }
        }
        if ("duckdb".contains(only)) {
            new DuckDbBench(stopwatch().allowance(), !only.isEmpty(), System.out)
                    .run(
                            List.of(
                                    SourceQuestions.bestThree(
                                            new MusicGraph(artists, seed), artists, () -> Surf.over(database())),
                                    SourceQuestions.noisyOr(links, () -> links.loaded(work))),
                            "");
        }
        if ("top".contains(only)) {
            new CheapestBench(links, work, stopwatch(), System.out).runTop();
        }
        if ("similarity".contains(only)) {
            new SimilarityBench(edges, seed, work, stopwatch(), System.out).run();
        }
    }

    @Command(description = "Times queries with and without QTAWARE, where one element in ten is annotated.")
    void quality(@Option(names = "--edges", defaultValue = "200000", description = "The size of the graph.") int edges)
            throws IOException {
        new QualityBench(new WeightedGraph(edges, seed), work, stopwatch(), System.out).run();
    }

    @Command(description = "Times Listing 4 over HTTP under 16 clients, against its flat query on Fuseki's own route.")
    void endpoint() throws IOException, InterruptedException, ExecutionException {
        new EndpointBench(database(), Duration.ofMillis((long) (1000 * seconds)), System.out).run();
    }

    @Command(description = "Times loads of N-Triples, CSV and GraphML against tdb2.tdbloader.")
    void load(@Option(names = "--edges", defaultValue = "1000000", description = "The size of the graph.") int edges)
            throws IOException, InterruptedException {
        new LoadBench(new WeightedGraph(edges, seed), work, System.out).run();
    }

    @Command(description = "Times whole processes from CSV files to Listing 4's answers, against DuckDB.")
    void files(
            @Option(names = "--furql", defaultValue = "./furql", description = "The command to time.") Path furql,
            @Option(names = "--duckdb", defaultValue = "duckdb", description = "DuckDB's command.") String duckdb,
            @Option(names = "--runs", defaultValue = "5", description = "How often each is timed.") int runs,
            @Option(names = "--exports", description = "Also time the exports.") boolean exports,
            @Option(names = "--syntaxes", description = "Also time N-Triples, Turtle and GraphML.") boolean syntaxes)
            throws IOException, InterruptedException {
        Path tables = MusicTables.folder(new MusicGraph(artists, seed), work);
        Optional<Path> riot = syntaxes
                ? Optional.of(new JenaRelease(Path.of("surf-bench", "target")).command("riot"))
                : Optional.empty();
        new FilesBench(furql, duckdb, tables, emptied("files"), runs, System.out).run(exports, riot);
        FileUtils.deleteDirectory(work.resolve("files").toFile());
    }

    @Command(description = "Times whole processes that read each format, against CSV, and one that replaces edges.")
    void formats(
            @Option(names = "--furql", defaultValue = "./furql", description = "The command to time.") Path furql,
            @Option(names = "--edges", defaultValue = "1000000", description = "The size of the graph.") int edges,
            @Option(names = "--runs", defaultValue = "5", description = "How often each is timed.") int runs,
            @Option(names = "--only", defaultValue = "", description = "Part of a format's name, or REPLACE.")
                    String only,
            @Option(names = "--tenfold", description = "Also time ten times the edges, once.") boolean tenfold)
            throws IOException, InterruptedException, SQLException {
        FormatsBench bench = new FormatsBench(furql, emptied("formats"), runs, System.out);
        WeightedGraph graph = new WeightedGraph(edges, seed);
        bench.read(
                graph,
                Stream.of(GraphFile.values())
                        .filter(format -> format.name().contains(only))
                        .toList(),
                tenfold);
        if ("REPLACE".contains(only)) {
            bench.replace(graph, edges / 100);
        }
        FileUtils.deleteDirectory(work.resolve("formats").toFile());
    }

    @Command(description = "Times whole processes that summarize a database, and one of ten times the data.")
    void summary(
            @Option(names = "--furql", defaultValue = "./furql", description = "The command to time.") Path furql,
            @Option(names = "--edges", defaultValue = "1000000", description = "The size of the graphs.") int edges,
            @Option(names = "--runs", defaultValue = "3", description = "How often each is timed.") int runs)
            throws IOException, InterruptedException {
        new SummaryBench(furql, work, runs, System.out)
                .run(List.of(
                        new TownGraph(edges, seed),
                        new TownGraph(10 * edges, seed),
                        new ScholarGraph(edges, seed),
                        new ScholarGraph(10 * edges, seed)));
    }

    @Command(description = "Times quantified FUDGE queries against their FURQL twins.")
    void fudge(
            @Option(names = "--edges", defaultValue = "1000000", description = "The size of the graph.") int edges,
            @Option(names = "--only", defaultValue = "", description = "Part of a query's name.") String only)
            throws IOException {
        new FudgeBench(new ScholarGraph(edges, seed), work, stopwatch(), System.out).run(only);
    }

    @Command(description = "Compares the answers of random crisp queries with Neo4j's.")
    int cypher(@Option(names = "--queries", defaultValue = "500", description = "How many to run.") int queries)
            throws IOException {
        try (EmbeddedNeo4j neo4j = new EmbeddedNeo4j(emptied("cypher"))) {
            return print(new Differential(neo4j, work.resolve("cypher"), System.out).random(queries, seed));
        }
    }

    @Command(description = "Compares the answers of your own queries with Neo4j's.")
    int compare(
            @Parameters(paramLabel = "SCRIPT", description = "Cypher that builds the graph.") Path script,
            @Parameters(paramLabel = "QUERIES", description = "A file with a query on each line.") Path queries)
            throws IOException {
        try (EmbeddedNeo4j neo4j = new EmbeddedNeo4j(emptied("compare"))) {
            return print(new Differential(neo4j, work, System.out).written(script, Files.readAllLines(queries)));
        }
    }

    @Command(description = "Writes the graph to standard output as N-Triples.")
    void generate() {
        new MusicGraph(artists, seed).write(StreamRDFLib.writer(System.out));
    }

    private static int print(Report report) {
        System.out.println(report);
        return report.differences() == 0 ? 0 : 1;
    }

    private Path emptied(String name) throws IOException {
        FileUtils.deleteDirectory(work.resolve(name).toFile());
        return Files.createDirectories(work.resolve(name));
    }

    private Stopwatch stopwatch() {
        return new Stopwatch(Duration.ofMillis((long) (1000 * seconds)));
    }

    private Dataset database() throws IOException {
        return TDB2Factory.connectDataset(music(artists).toString());
    }

    private Path music(int size) throws IOException {
        Path directory = work.resolve(new MusicGraph(size, seed).name());
        if (DatabaseOps.findStorageLocation(directory) == null) {
            System.err.println("Generating " + directory);
            Path file = Files.createTempFile(Files.createDirectories(work), "music", ".nt");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                new MusicGraph(size, seed).write(StreamRDFLib.writer(out));
            }
            Surf.loadInto(directory, new ImportOptions(), List.of(file));
            Files.delete(file);
        }
        return directory;
    }
}
