package org.furql.internal.store;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.jena.dboe.transaction.txn.Transaction;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;

/** A dataset, its transactions, and the version of its data. Safe to share between threads. */
public final class Store implements AutoCloseable {
    private final DatasetGraph dataset;
    private final boolean exclusive;
    private final AtomicLong writes = new AtomicLong();

    /** Names one committed state: equal versions hold equal data. The storage is compared by identity. */
    public record Version(Object storage, long number) {}

    private Store(DatasetGraph dataset, boolean exclusive) {
        this.dataset = dataset;
        this.exclusive = exclusive;
    }

    /** An empty store in memory, which nobody else can write to. */
    public static Store inMemory() {
        return new Store(DatasetGraphFactory.create(), true);
    }

    /** A store over the caller's dataset, which stays open when the store is closed. */
    public static Store over(DatasetGraph dataset) {
        return new Store(dataset, false);
    }

    /** The dataset, to be used inside {@link #read} or a write. */
    public DatasetGraph dataset() {
        return dataset;
    }

    /** Runs the action in the caller's transaction, or else in a new read transaction. */
    public <T> T read(Supplier<T> action) {
        return dataset.isInTransaction() ? action.get() : Txn.calculateRead(dataset, action);
    }

    /** The state that the current transaction sees. A write transaction has none, nor has an unversioned dataset. */
    public Optional<Version> version() {
        if (dataset.transactionMode() == ReadWrite.WRITE) {
            return Optional.empty();
        }
        DatasetGraphTDB storage = TDBInternal.getDatasetGraphTDB(dataset);
        if (storage != null) {
            Transaction transaction = storage.getTxnSystem().getThreadTransaction();
            return Optional.of(new Version(storage, transaction.getDataVersion()));
        }
        return exclusive ? Optional.of(new Version(this, writes.get())) : Optional.empty();
    }

    @Override
    public void close() {}
}
