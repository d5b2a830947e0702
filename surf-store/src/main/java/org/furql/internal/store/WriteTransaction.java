package org.furql.internal.store;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.store.DatasetGraphSwitchable;

/**
 * A new write transaction. Jena's {@link Txn} leaves one open when its commit fails, as it does on a full disk: the
 * thread would go on seeing the write, and every other writer would wait.
 */
final class WriteTransaction {
    private WriteTransaction() {}

    /** Runs the action and commits, or else aborts. */
    static <T> T run(DatasetGraph dataset, Supplier<T> action) {
        try {
            if (dataset instanceof DatasetGraphSwitchable database && database.hasContainerPath()) {
                // An abort frees space, so the disk is also looked at before it.
                Path directory = database.getContainerPath();
                return FullDisk.reporting(
                        directory, () -> Txn.calculateWrite(dataset, () -> FullDisk.reporting(directory, action)));
            }
            return Txn.calculateWrite(dataset, action);
        } catch (RuntimeException | Error failure) {
            abort(dataset, failure);
            throw failure;
        }
    }

    private static void abort(DatasetGraph dataset, Throwable failure) {
        try {
            if (dataset.isInTransaction()) {
                dataset.abort();
            }
        } catch (RuntimeException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
    }
}
