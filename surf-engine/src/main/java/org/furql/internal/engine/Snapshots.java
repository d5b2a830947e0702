package org.furql.internal.engine;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.store.Journal;
import org.furql.internal.store.Store;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.column.ColumnDataset;
import org.furql.internal.store.index.ColumnIndex;
import org.furql.internal.store.index.IndexFile;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Gives each query the snapshot of the version that it sees, with columns wherever they can be had. */
final class Snapshots {
    /** The index file of a database with fewer triples takes too little time for even a selective query to mind. */
    private static final long SMALL_DATABASE = 20_000;

    private final Store store;
    private final Lock following = new ReentrantLock();
    private volatile Snapshot latest = new Snapshot(Optional.empty(), Optional.empty());

    /** A file that was written here has turned out damaged too, so the disk is not to be trusted with another. */
    private volatile boolean withoutFile;

    private volatile boolean hasWrittenFile;

    Snapshots(Store store) {
        this.store = store;
    }

    Snapshot latest() {
        return latest;
    }

    /**
     * A transaction with no version gets a snapshot that nobody shares, and so does one that is older than the latest
     * and too far from it.
     */
    Snapshot current(Task task) {
        Optional<Store.Version> version = store.version();
        Snapshot known = latest;
        if (version.isEmpty() || known.version().equals(version)) {
            return version.isEmpty() ? new Snapshot(version, inMemory()) : known;
        }
        return CancellableLocking.holding(following, task::checkCancelled, () -> {
            if (latest.version().equals(version)) {
                return latest;
            }
            boolean older = latest.version()
                    .filter(kept -> kept.storage() == version.get().storage()
                            && kept.number() > version.get().number())
                    .isPresent();
            Snapshot next = follow(version.get(), task);
            latest = older ? latest : next;
            return next;
        });
    }

    private Optional<ColumnIndex> inMemory() {
        return store.dataset() instanceof ColumnDataset memory
                ? Optional.of(ColumnIndex.of(memory.columns()))
                : Optional.empty();
    }

    private Snapshot follow(Store.Version version, Task task) {
        DatasetGraph dataset = store.dataset();
        Storage rows = Storage.of(dataset, latest.keys(), task.cancelled());
        Optional<Set<Triple>> changed = latest.version().flatMap(own -> Journal.between(own, version));
        Optional<ColumnIndex> followed = inMemory()
                .or(() -> changed.flatMap(
                        triples -> latest.columns().flatMap(columns -> columns.following(triples, dataset, rows))));
        if (changed.isPresent() && followed.isPresent() == latest.columns().isPresent()) {
            return latest.followedBy(version, changed.get(), followed, task);
        }
        return new Snapshot(Optional.of(version), followed.or(() -> fromFile(rows, task)));
    }

    /** The first query on a small database writes the file at once. */
    private Optional<ColumnIndex> fromFile(Storage rows, Task task) {
        Optional<IndexFile> file = file();
        Optional<ColumnIndex> opened = file.flatMap(found -> found.open(store.dataset(), rows));
        boolean writeNow =
                file.isPresent() && opened.isEmpty() && latest.version().isEmpty() && isSmall(rows);
        return writeNow ? write(file.get(), rows, task) : opened;
    }

    private static boolean isSmall(Storage rows) {
        Catalog counts = new Catalog(rows, new Catalog.Memory());
        return counts.count(GraphRef.DEFAULT, Node.ANY, Node.ANY, Node.ANY, SMALL_DATABASE)
                        + counts.count(GraphRef.UNION, Node.ANY, Node.ANY, Node.ANY, SMALL_DATABASE)
                < SMALL_DATABASE;
    }

    private Optional<IndexFile> file() {
        return withoutFile ? Optional.empty() : IndexFile.of(store.dataset());
    }

    private Optional<ColumnIndex> write(IndexFile file, Storage rows, Task task) {
        Optional<ColumnIndex> columns = file.build(store.dataset(), rows, task::checkCancelled);
        hasWrittenFile |= columns.isPresent();
        return columns;
    }

    /**
     * For a query that needs an index and has no columns: writes the database's index file, once for each version.
     * Tells whether there is now a snapshot with columns for the query to start again on.
     */
    boolean findColumnsFor(Snapshot without, Task task) {
        Optional<IndexFile> file = file().filter(any -> without.version().isPresent());
        return file.isPresent()
                && CancellableLocking.holding(following, task::checkCancelled, () -> {
                    if (latest.equals(without) && without.mayGetColumns()) {
                        Storage rows = Storage.of(store.dataset(), without.keys(), task.cancelled());
                        Optional<ColumnIndex> columns =
                                file.get().open(store.dataset(), rows).or(() -> write(file.get(), rows, task));
                        without.stayWithoutColumns();
                        latest = columns.isPresent() ? new Snapshot(without.version(), columns) : without;
                    }
                    return latest.version().equals(without.version())
                            && latest.columns().isPresent();
                });
    }

    /** Forgets all that came from the index file, and deletes it. */
    void dropDamagedFile() {
        following.lock();
        try {
            file().ifPresent(IndexFile::delete);
            withoutFile = hasWrittenFile;
            latest = new Snapshot(Optional.empty(), Optional.empty());
        } finally {
            following.unlock();
        }
    }
}
