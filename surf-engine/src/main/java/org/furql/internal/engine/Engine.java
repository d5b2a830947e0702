package org.furql.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.remote.Endpoint;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Store;
import org.furql.internal.store.index.DegreeIndex;

/** Runs queries on one store. Safe to share between threads. */
public final class Engine {
    private final Store store;
    private final Optional<Endpoint> endpoint;
    private final long indexBudget;
    private final AtomicReference<Snapshot> latest = new AtomicReference<>(new Snapshot(Optional.empty()));
    private final AtomicBoolean warnedOfUnasserted = new AtomicBoolean();

    /** With a third of the heap for the index. */
    public Engine(Store store) {
        this(store, Runtime.getRuntime().maxMemory() / 3);
    }

    /** The budget is in bytes. */
    public Engine(Store store, long indexBudget) {
        this(store, Optional.empty(), indexBudget);
    }

    /** Its queries run on the endpoint's data, and its own store stays empty. */
    public static Engine of(Endpoint endpoint) {
        return new Engine(Store.inMemory(), Optional.of(endpoint), 0);
    }

    private Engine(Store store, Optional<Endpoint> endpoint, long indexBudget) {
        this.endpoint = endpoint;
        this.store = store;
        this.indexBudget = indexBudget;
    }

    public Store store() {
        return store;
    }

    /** The index as the latest query left it. */
    public DegreeIndex index() {
        return requireNonNull(latest.get()).index();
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
        CompiledQuery query = withinStack(request, () -> Compiling.of(request, prefixes, terms, change));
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
        return store.read(() -> withinStack(
                request, () -> work.apply(new Evaluation(new Task(this, request, query, cancelled), this::data))));
    }

    public boolean isRemote() {
        return endpoint.isPresent();
    }

    private Data data(Task task) {
        return endpoint.isPresent() ? new RemoteData(task, endpoint.get()) : new LocalData(task, snapshot());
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

    /** A transaction with no version, or an older one than the latest, gets a snapshot that nobody shares. */
    private Snapshot snapshot() {
        Optional<Store.Version> version = store.version();
        if (version.isEmpty()) {
            return new Snapshot(version);
        }
        Snapshot shared = latest.updateAndGet(known ->
                known.version().filter(kept -> isAtLeast(kept, version.get())).isPresent()
                        ? known
                        : new Snapshot(version));
        return shared.version().equals(version) ? shared : new Snapshot(version);
    }

    private static boolean isAtLeast(Store.Version kept, Store.Version seen) {
        return kept.storage() == seen.storage() && kept.number() >= seen.number();
    }

    /** Each pattern of a group is a level of nested loops, so the stack sets a limit that the parser cannot know. */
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
