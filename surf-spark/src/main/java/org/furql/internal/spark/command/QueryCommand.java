package org.furql.internal.spark.command;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.FinishedResult;
import org.furql.internal.console.LanguageFlags;
import org.furql.internal.console.QuerySource;
import org.furql.internal.console.RequestText;
import org.furql.internal.console.RunFlags;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.TermsFlag;
import org.furql.internal.console.WrongCall;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.load.Sources;
import org.furql.internal.spark.plan.SparkEvaluation;
import org.furql.internal.spark.query.CheckedQuery;
import org.furql.internal.spark.table.TripleTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql-spark query}. */
@Command(name = "query", description = "Answer a query, best answers first.")
final class QueryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private QuerySource text = new QuerySource();

    @Mixin
    private DataFlags data = new DataFlags();

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "Have the executors write the answers to a new folder: as CSV if its name ends in .csv or"
                    + " --results says so, and else as Parquet.")
    private @Nullable String out;

    @Mixin
    private LanguageFlags language = new LanguageFlags();

    @Mixin
    private TermsFlag terms = new TermsFlag();

    @Mixin
    private RunFlags runs = new RunFlags();

    /** By the latest run. */
    private OptionalLong shuffledBytes = OptionalLong.empty();

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static String shuffled(OptionalLong bytes) {
        return bytes.isPresent() ? String.format(Locale.ROOT, "; %,d bytes shuffled", bytes.getAsLong()) : "";
    }

    @Override
    public Integer call() throws IOException {
        runs.check();
        if (runs.wantsReasons()) {
            throw new WrongCall("--why and --why-not do not run on Spark; the command furql has them");
        } else if (language.route() != Route.AUTO) {
            throw new WrongCall("--engine chooses among the routes of one machine, and Spark is none of them");
        } else if (out != null && runs.repeats()) {
            throw new WrongCall("--out writes once, so it does not go with --repeat");
        }
        RequestText request = text.read(terminal);
        try (Cluster cluster = data.cluster()) {
            Optional<AnswerFiles> files =
                    Optional.ofNullable(out).map(name -> AnswerFiles.at(name, runs.format(), cluster));
            Sources sources = data.open(cluster);
            CheckedQuery query = checked(request, sources.prefixes(), cluster);
            TripleTable table = sources.load(terminal::warn);
            Set<String> told = new HashSet<>();
            Consumer<String> hints = hint -> Optional.of(hint).filter(told::add).ifPresent(terminal::warn);
            runs.run(
                    terminal,
                    () -> measured(cluster, request, () -> {
                        SparkEvaluation evaluation = new SparkEvaluation(query, table, cluster);
                        return files.isPresent()
                                ? files.get().write(evaluation, cluster)
                                : Collected.of(evaluation, runs.format(), hints);
                    }),
                    () -> shuffled(shuffledBytes));
        }
        return 0;
    }

    private FinishedResult measured(Cluster cluster, RequestText request, Supplier<FinishedResult> query) {
        OptionalLong before = runs.isTimed() ? cluster.shuffledBytes() : OptionalLong.empty();
        try {
            FinishedResult result = cluster.run(runs.timeout(), query);
            OptionalLong after = before.isPresent() ? cluster.shuffledBytes() : before;
            shuffledBytes =
                    after.stream().map(bytes -> bytes - before.getAsLong()).findAny();
            return result;
        } catch (Exception failure) { // Scala throws Spark's checked exceptions without declaring them.
            CypherError error = ExceptionUtils.throwableOfType(failure, CypherError.class);
            if (error != null) {
                throw error.in(new SourceText(request.name(), request.text()));
            }
            throw failure;
        }
    }

    /** Compiles the query as {@code furql} does, over no data but its prefixes, and refuses what cannot run. */
    private CheckedQuery checked(RequestText request, Map<String, String> prefixes, Cluster cluster) {
        try (Surf surf = terms.open(() -> withOnly(prefixes), terminal)) {
            SurfQuery query = language.query(surf, request, terminal);
            data.applyTo(query);
            try (QueryExecution execution = query.build()) {
                Query form = execution.getQuery();
                CheckedQuery checked = CheckedQuery.of(
                        Prepared.of(execution).in(out == null ? runs.format().style() : ValueStyle.TERMS),
                        prefixes,
                        cluster.canCheckpoint());
                FinishedResult.requireFit(runs.format(), form);
                if (out != null && !form.isSelectType()) {
                    throw new WrongCall("--out holds the answers of SELECT and of FUDGE");
                }
                return checked;
            }
        }
    }

    static Surf withOnly(Map<String, String> prefixes) {
        Surf surf = Surf.inMemory();
        prefixes.forEach(surf.dataset().asDatasetGraph().prefixes()::add);
        return surf;
    }
}
