package org.furql.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.store.DatasetGraphSwitchable;
import org.apache.jena.tdb2.sys.StoreConnection;
import org.apache.jena.tdb2.sys.TDBInternal;

/**
 * TDB2's compaction, which copies the data to new storage, with the old one deleted in a way that survives a kill. The
 * old one is marked beforehand, which tells it from one that Jena's {@code tdb2.tdbcompact} keeps on purpose.
 */
final class Compaction {
    static final String MARK = "furql-replaced";

    /** Jena clears away a folder whose name ends so, when it opens the database. */
    private static final String RUBBISH = "-tmp";

    private Compaction() {}

    /** One at a time, as in Jena. */
    static synchronized void run(DatasetGraphSwitchable database) {
        Path directory = database.getContainerPath();
        Path old = inUse(database);
        Path copy = Storages.after(old);
        if (Files.exists(copy)) {
            throw new DataError(copy + ": this has appeared since the database was opened");
        }
        try {
            Files.write(old.resolve(MARK), new byte[0]);
            try {
                FullDisk.reporting(directory, FileUtils.sizeOfDirectory(old.toFile()), () -> {
                    DatabaseMgr.compact(database, false);
                    return database;
                });
            } finally {
                if (inUse(database).equals(old)) {
                    dropCopy(copy);
                }
                finish(Storages.of(directory));
            }
        } catch (IOException e) {
            throw FullDisk.behind(e, directory)
                    .orElseGet(() -> new DataError(directory + ": cannot compact the database: " + e.getMessage(), e));
        }
    }

    static boolean isUnfinished(Path storage) {
        return Files.exists(storage.resolve(MARK));
    }

    /** Deletes the marked ones among these storages, except the last, which is in use. The caller holds the lock. */
    static void finish(List<Path> storages) throws IOException {
        for (Path storage : storages.stream().filter(Compaction::isUnfinished).toList()) {
            if (storage.equals(storages.get(storages.size() - 1))) {
                Files.delete(storage.resolve(MARK));
            } else {
                delete(storage);
            }
        }
    }

    private static Path inUse(DatasetGraphSwitchable database) {
        return Path.of(TDBInternal.requireStorage(database).getLocation().getDirectoryPath());
    }

    /** Jena stays connected to a failed copy, and the next compaction would write to its deleted files. */
    private static void dropCopy(Path copy) {
        try {
            StoreConnection.internalExpel(Location.create(rubbish(copy)), true);
        } catch (RuntimeException cannotFlush) {
            // The failure that led here is the one to report.
        }
        FileUtils.deleteQuietly(rubbish(copy).toFile());
        delete(copy);
    }

    /** Windows moves no file that is mapped into memory, so there it waits for the next process. */
    private static void delete(Path storage) {
        if (storage.toFile().renameTo(rubbish(storage).toFile())) {
            FileUtils.deleteQuietly(rubbish(storage).toFile());
        }
    }

    private static Path rubbish(Path storage) {
        return storage.resolveSibling(storage.getFileName() + RUBBISH);
    }
}
