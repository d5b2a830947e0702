package org.furql.internal.spark.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.ImportFlags;
import org.furql.internal.engine.Prepared;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.load.Sources;
import org.furql.internal.spark.plan.SparkEvaluation;
import org.furql.internal.spark.query.CheckedQuery;
import org.furql.internal.spark.table.TripleTable;
import picocli.CommandLine;

/** Data on a Spark in this process, which all tests share, loaded once for many queries. */
public final class LocalSpark implements AutoCloseable {
    /**
     * A query costs Spark a second or so, however small its data. So a build tries one in so many of the queries that
     * other modules' tests have, and {@code -Dsurf.spark.all} tries them all.
     */
    public static final boolean TRIES_ALL = System.getProperty("surf.spark.all") != null;

    /** Two partitions, so that rows do travel. The rest saves time. */
    private static final Map<String, String> SETTINGS = Map.of(
            "spark.master",
            "local[1]",
            "spark.sql.shuffle.partitions",
            "2",
            "spark.default.parallelism",
            "2",
            "spark.sql.adaptive.enabled",
            "false",
            "spark.sql.codegen.wholeStage",
            "false",
            "spark.sql.codegen.factoryMode",
            "NO_CODEGEN",
            "spark.sql.ui.explainMode",
            "simple",
            "spark.sql.constraintPropagation.enabled",
            "false",
            "spark.sql.codegen.cache.maxEntries",
            "5000",
            "spark.shuffle.compress",
            "false");

    private final Cluster cluster = new Cluster(SETTINGS);
    private final Sources sources;
    private final TripleTable table;

    public LocalSpark(List<Path> files, String... importOptions) {
        start();
        ImportFlags flags = CommandLine.populateCommand(new ImportFlags(), importOptions);
        sources = Sources.open(files.stream().map(Path::toString).toList(), flags, cluster);
        table = sources.load(warning -> {});
    }

    /** Starts the session, if need be, and gives the options with which the command uses it. */
    public static synchronized List<String> start() {
        new Cluster(SETTINGS).spark();
        return SETTINGS.entrySet().stream()
                .flatMap(setting -> Stream.of("--conf", setting.getKey() + "=" + setting.getValue()))
                .toList();
    }

    /** One in so many, unless all are to be tried. */
    public static <T> Stream<T> sample(List<T> all, int oneIn) {
        return IntStream.range(0, all.size())
                .filter(i -> TRIES_ALL || i % oneIn == 0)
                .mapToObj(all::get);
    }

    /** The answers, with their degree last. The options are set as for one machine. */
    public RowSet select(String query, UnaryOperator<SurfQuery> options) {
        return run(
                query,
                options,
                evaluation ->
                        Collected.table(evaluation.query(), evaluation.answers().collectAsList()));
    }

    public Graph construct(String query, UnaryOperator<SurfQuery> options) {
        return run(
                query,
                options,
                evaluation ->
                        Collected.graph(evaluation.query(), evaluation.answers().collectAsList()));
    }

    private <T> T run(String query, UnaryOperator<SurfQuery> options, Function<SparkEvaluation, T> result) {
        try (Surf surf = QueryCommand.withOnly(sources.prefixes());
                QueryExecution execution =
                        options.apply(surf.query(query).onWarning(told -> {})).build()) {
            CheckedQuery checked = CheckedQuery.of(Prepared.of(execution), sources.prefixes(), true);
            return cluster.run(
                    Optional.of(Duration.ofMinutes(3)),
                    () -> result.apply(new SparkEvaluation(checked, table, cluster)));
        }
    }

    @Override
    public void close() {
        cluster.close();
    }
}
