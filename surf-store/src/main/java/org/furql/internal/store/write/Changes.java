package org.furql.internal.store.write;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.FullDisk;
import org.furql.internal.store.Journal;
import org.furql.internal.store.NewDatabase;
import org.furql.internal.store.Progress;
import org.furql.internal.store.Store;
import org.furql.internal.store.StoredForm;
import org.furql.internal.store.bulk.BulkRows;
import org.jspecify.annotations.Nullable;

/**
 * The quads and prefixes that one write adds and deletes, with no regard to degrees. Terms go to TDB2 in their {@link
 * StoredForm}. Where no transaction can be aborted, as in memory or inside the caller's, a log takes a failed write
 * back.
 */
public final class Changes {
    private final DatasetGraph dataset;
    private final @Nullable TdbRows tdb;
    private final boolean logged;
    private final Deque<Runnable> undoLog = new ArrayDeque<>();
    private long additions;

    /** The triples of the quads that were added or deleted, until they are more than the {@link Journal} holds. */
    private @Nullable Set<Triple> changed = new HashSet<>();

    /** Where quads gather while a new database is built, until the first look at it. */
    private @Nullable BulkRows bulk;

    private Changes(DatasetGraph dataset, boolean logged) {
        DatasetGraphTDB storage = TDBInternal.getDatasetGraphTDB(dataset);
        this.dataset = dataset;
        this.tdb = storage == null ? null : new TdbRows(storage);
        this.logged = logged;
    }

    /** Runs a write. If it throws, the store is as it was. */
    public static <T> T atomically(Store store, Function<Changes, T> write) {
        DatasetGraph dataset = store.dataset();
        boolean logged = dataset.isInTransaction() || !dataset.supportsTransactionAbort();
        boolean ownsTransaction = !dataset.isInTransaction();
        CompletableFuture<Boolean> committed = new CompletableFuture<>();
        try {
            T result = store.write(() -> {
                Changes changes = new Changes(dataset, logged);
                T written = changes.undoingOnFailure(write);
                if (ownsTransaction && changes.changed != null) {
                    store.announce(changes.changed, committed);
                }
                return written;
            });
            committed.complete(true);
            return result;
        } finally {
            committed.complete(false);
        }
    }

    private <T> T undoingOnFailure(Function<Changes, T> write) {
        try {
            return write.apply(this);
        } catch (RuntimeException | Error failure) {
            undoLog.forEach(Runnable::run);
            throw failure;
        }
    }

    /** Runs a write on the database in the directory. A new one is built in bulk, and only if the write succeeds. */
    public static <T> T atomically(Path directory, Progress progress, Function<Changes, T> write) {
        try (NewDatabase building = NewDatabase.begin(directory).orElse(null)) {
            if (building == null) {
                try (Store store = Store.open(directory)) {
                    return atomically(store, write);
                }
            }
            T result = atomically(building.store(), changes -> {
                try (BulkRows rows =
                        new BulkRows(TDBInternal.requireStorage(changes.dataset), building.scratch(), progress)) {
                    changes.bulk = rows;
                    return FullDisk.reporting(directory, () -> {
                        T written = write.apply(changes);
                        changes.endBulk();
                        return written;
                    });
                }
            });
            building.moveIn();
            return result;
        }
    }

    /** How many quads were added so far, new or not. */
    public long additions() {
        return additions;
    }

    /** The prefixes that are kept with the dataset. */
    public Map<String, String> prefixes() {
        return dataset.prefixes().getMappingCopy();
    }

    /** Keeps a prefix that the dataset does not have yet. */
    public void addPrefix(String name, String iri) {
        dataset.prefixes().add(name, iri);
        log(() -> dataset.prefixes().delete(name));
    }

    /** The dataset, for reading. */
    DatasetGraph dataset() {
        endBulk();
        return dataset;
    }

    /** Whether quads are being gathered in bulk, which any read ends. */
    boolean isInBulk() {
        return bulk != null;
    }

    void endBulk() {
        if (bulk != null && !bulk.isEmpty()) {
            bulk.index();
            bulk = null;
        }
    }

    /** The term as the dataset holds it. */
    Node stored(Node term) {
        return tdb == null ? term : StoredForm.of(term);
    }

    /** Whether the dataset would give this triple term back as one for another triple. */
    boolean garbles(Node term) {
        return tdb != null && term.isTripleTerm() && !StoredForm.survives(term);
    }

    /** All that the graph says of the node. */
    Reifier describe(Node graph, Node node) {
        endBulk();
        // A direct read flushes TDB2's buffer, which is safe only in a transaction that the store itself aborts.
        if (tdb == null || logged) {
            return Reifier.read(dataset, graph, node);
        }
        Reifier reifier = new Reifier(graph, node, new LinkedHashMap<>());
        tdb.describe(graph, node, reifier::note);
        return reifier;
    }

    Iterator<Quad> find(Node graph, Node subject, Node predicate, Node object) {
        return dataset().find(graph, subject, predicate, stored(object));
    }

    boolean contains(Quad quad) {
        endBulk();
        return (tdb == null || logged) ? dataset.contains(stored(quad)) : tdb.contains(stored(quad));
    }

    void add(Quad quad) {
        additions++;
        note(quad);
        if (bulk != null) {
            bulk.add(quad);
            return;
        }
        Quad stored = stored(quad);
        if (logged && !dataset.contains(stored)) {
            log(() -> dataset.delete(stored));
        }
        dataset.add(stored);
    }

    void delete(Quad quad) {
        note(quad);
        Quad stored = stored(quad);
        if (dataset().contains(stored)) {
            dataset.delete(stored);
            log(() -> dataset.add(stored));
        } else if (tdb != null
                && (quad.getObject().isLiteral() || quad.getObject().isTripleTerm())) {
            tdb.deleteByValue(stored, this::log);
        }
    }

    /** Deletes all that the graph holds. */
    void clear(Node graph) {
        changed = null;
        if (logged) {
            List<Quad> held = Iter.toList(dataset.find(graph, Node.ANY, Node.ANY, Node.ANY));
            log(() -> held.forEach(dataset::add));
        }
        dataset().deleteAny(graph, Node.ANY, Node.ANY, Node.ANY);
    }

    private void note(Quad quad) {
        if (changed != null && changed.add(stored(quad).asTriple()) && changed.size() >= Journal.MOST_TRIPLES) {
            changed = null;
        }
    }

    private Quad stored(Quad quad) {
        return Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), stored(quad.getObject()));
    }

    private void log(Runnable undo) {
        if (logged) {
            undoLog.push(undo);
        }
    }
}
