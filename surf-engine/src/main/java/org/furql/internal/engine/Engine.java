package org.furql.internal.engine;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.remote.Endpoint;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Store;
import org.furql.internal.store.column.DamagedFile;
import org.furql.internal.store.index.DegreeIndex;

/** Runs queries on one store. Safe to share between threads. */
public final class Engine {
    private final Store store;
    private final Optional<Endpoint> endpoint;
    private final long indexBudget;
    private final MemoryLimit rowLimit;
    private final UnaryOperator<GraphStatistics> statistics;
    private final Snapshots snapshots;
    private final AtomicBoolean warnedOfUnasserted = new AtomicBoolean();

    /** With a third of the heap for the index, and another for rows. */
    public Engine(Store store) {
        this(store, Runtime.getRuntime().maxMemory() / 3, MemoryLimit.DEFAULT);
    }

    /** The budget is in bytes. */
    public Engine(Store store, long indexBudget, MemoryLimit rowLimit) {
        this(store, indexBudget, rowLimit, UnaryOperator.identity());
    }

    /** The planner sees each graph's statistics through the operator. They bear on speed alone, which tests rely on. */
    public Engine(Store store, long indexBudget, MemoryLimit rowLimit, UnaryOperator<GraphStatistics> statistics) {
        this(store, Optional.empty(), indexBudget, rowLimit, statistics);
    }

    /** Its queries run on the endpoint's data, and its own store stays empty. */
    public static Engine of(Endpoint endpoint) {
        return new Engine(Store.inMemory(), Optional.of(endpoint), 0, MemoryLimit.DEFAULT, UnaryOperator.identity());
    }

    private Engine(
            Store store,
            Optional<Endpoint> endpoint,
            long indexBudget,
            MemoryLimit rowLimit,
            UnaryOperator<GraphStatistics> statistics) {
        this.statistics = statistics;
        this.rowLimit = rowLimit;
        this.endpoint = endpoint;
        this.store = store;
        this.indexBudget = indexBudget;
        this.snapshots = new Snapshots(store);
    }

    public Store store() {
        return store;
    }

    /** The index as the latest query left it. */
    public DegreeIndex index() {
        return snapshots.latest().index();
    }

    /**
     * Parses and checks a query.
     *
     * @throws QueryError if it is at fault
     */
    public CompiledQuery compile(Request request) {
        return compile(request, Optional.empty(), UnaryOperator.identity());
    }

    /** The same, with a user's declarations, and with a change to the tree if the query is FUDGE. */
    public CompiledQuery compile(Request request, Optional<Prologue> terms, UnaryOperator<FudgeTree> change) {
        Map<String, String> prefixes =
                new HashMap<>(store.read(() -> store.dataset().prefixes().getMappingCopy()));
        prefixes.putAll(request.prefixes());
        CompiledQuery query =
                withinStack(request, () -> RequestCompiler.of(request, prefixes, terms, change, Instant.now()));
        query.warnings().forEach(request.warnings());
        return query;
    }

    /**
     * Does something with a query, all in one transaction.
     *
     * @param cancelled set from any thread, it ends the work with a {@link QueryCancelledException}
     * @throws DataError if the query meets a degree that is none
     */
    public <T> T evaluate(Request request, CompiledQuery query, AtomicBoolean cancelled, Function<Evaluation, T> work) {
        OptionalLong own = request.resources().memory();
        MemoryLimit limit = own.isPresent() ? MemoryLimit.ofOneQuery(own.getAsLong()) : rowLimit;
        MemoryLimit.Share memory = limit.share(cancelled);
        try (memory) {
            Task task = new Task(this, request, query, cancelled, memory, false);
            return store.read(() -> withinStack(request, () -> run(task, work)));
        } catch (QueryCancelledException stopped) {
            if (!memory.isRefused()) {
                throw stopped;
            }
            throw tooLarge(request, limit.describe());
        } catch (OutOfMemoryError unforeseen) {
            throw tooLarge(request, "Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB has room for");
        }
    }

    /** Nothing has left the query by the time that an index file is written for it, or is found damaged. */
    private <T> T run(Task task, Function<Evaluation, T> work) {
        for (int damages = 0; ; ) {
            try {
                return work.apply(new Evaluation(task, this::data));
            } catch (LocalData.ColumnsFound better) {
                task.checkCancelled();
            } catch (CypherError failed) {
                // A batch computes rows that a LIMIT or an EXISTS would never have asked for. Their errors are not the
                // query's.
                if (task.stepwise() || !mayStopEarly(task.query())) {
                    throw failed;
                }
                return run(task.stepByStep(), work);
            } catch (DamagedFile | InternalError unreadable) {
                // Java reports a mapped file that has been cut as an InternalError.
                if (++damages > 2) {
                    throw unreadable;
                }
                snapshots.dropDamagedFile();
            }
        }
    }

    private static boolean mayStopEarly(CompiledQuery query) {
        Parts parts = new Parts(query.plan());
        return parts.plans().stream()
                .anyMatch(plan -> !Dependencies.of(plan).patterns().isEmpty()
                        || (plan instanceof Plan.Select select
                                && select.modifiers().limit() < Long.MAX_VALUE));
    }

    private static QueryError tooLarge(Request request, String limit) {
        QueryError error = request.source()
                .error(
                        new Span(0, 0),
                        "the query needs more memory than " + limit,
                        request.resources().memory().isPresent()
                                ? "Narrow it with LIMIT or CUT, or raise --memory (memory in Java)."
                                : "Narrow it with LIMIT or CUT, or raise Java's -Xmx;"
                                        + " the command takes that from JVM_ARGS.");
        error.initCause(new MemoryLimit.Exceeded());
        return error;
    }

    public boolean isRemote() {
        return endpoint.isPresent();
    }

    private Data data(Task task) {
        return endpoint.isPresent()
                ? new RemoteData(task, endpoint.get())
                : new LocalData(task, snapshots.current(task));
    }

    UnaryOperator<GraphStatistics> statistics() {
        return statistics;
    }

    long indexBudget() {
        return indexBudget;
    }

    boolean hasNotWarnedOfUnasserted() {
        return !warnedOfUnasserted.get();
    }

    /** True only the first time. */
    boolean mayWarnOfUnasserted() {
        return !warnedOfUnasserted.getAndSet(true);
    }

    Snapshots snapshots() {
        return snapshots;
    }

    /** The limits of a query suit a stack of 1 MB. A smaller one may not do, and a regular expression fills any. */
    private static <T> T withinStack(Request request, Supplier<T> work) {
        try {
            return work.get();
        } catch (CypherError error) {
            throw error.in(request.source());
        } catch (StackOverflowError tooDeep) {
            throw request.source()
                    .error(
                            new Span(0, 0),
                            "the query needs more than this thread's stack holds",
                            "Use fewer patterns in one group or a simpler regular expression, or raise Java's -Xss.");
        }
    }
}
