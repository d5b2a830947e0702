package org.furql.internal.spark.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.ShutdownHookManager;
import org.furql.internal.store.DataError;

/** Folders that are deleted when a command ends, also when it fails or is interrupted. */
final class DisposableFolders implements AutoCloseable {
    /** Higher priorities run first: Spark stops its tasks at 40, and Hadoop closes its file systems at 10. */
    private static final int SHUTDOWN_PRIORITY = 20;

    private final Configuration hadoop;
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();
    private final Runnable onShutdown = this::deleteAll;

    DisposableFolders(Configuration hadoop) {
        this.hadoop = hadoop;
        ShutdownHookManager.get().addShutdownHook(onShutdown, SHUTDOWN_PRIORITY);
    }

    void add(Path folder) {
        folders.add(folder);
    }

    void keep(Path folder) {
        folders.remove(folder);
    }

    @Override
    public void close() {
        deleteAll();
        if (!ShutdownHookManager.get().isShutdownInProgress()) {
            ShutdownHookManager.get().removeShutdownHook(onShutdown);
        }
    }

    /** One folder that cannot be deleted does not save the others. */
    private synchronized void deleteAll() {
        DataError failure = null;
        for (Path folder : List.copyOf(folders)) {
            folders.remove(folder);
            try {
                folder.getFileSystem(hadoop).delete(folder, true);
            } catch (IOException e) {
                failure = new DataError(folder + ": cannot delete this folder: " + e.getMessage(), e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
