package org.furql.internal.store;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Tells a full disk from other failures. TDB2 writes its trees through mapped memory, where Java reports one as an
 * {@link InternalError}, and the system's own words depend on the locale. So this looks at the disk, which must happen
 * before the failed write's files are deleted.
 */
public final class FullDisk {
    /** A file system refuses writes somewhat before its last byte is taken. */
    private static final long LAST_BYTES = 1 << 20;

    private FullDisk() {}

    /**
     * Runs a write to the database in the directory.
     *
     * @throws DataError in place of a failure that the disk explains
     */
    public static <T> T reporting(Path directory, Supplier<T> write) {
        return reporting(directory, 0, write);
    }

    /** The same for a write that deletes its own files when it fails, which frees at most so many bytes. */
    static <T> T reporting(Path directory, long freed, Supplier<T> write) {
        try {
            return write.get();
        } catch (RuntimeException | InternalError failure) {
            Optional<DataError> full = behind(failure, directory, freed);
            if (full.isPresent()) {
                throw full.get();
            }
            throw failure;
        }
    }

    /** The error to report, if the disk explains the failure. */
    static Optional<DataError> behind(Throwable failure, Path directory) {
        return behind(failure, directory, 0);
    }

    private static Optional<DataError> behind(Throwable failure, Path directory, long freed) {
        boolean fromSystem = ExceptionUtils.getThrowableList(failure).stream()
                .anyMatch(cause -> cause instanceof IOException || cause instanceof InternalError);
        if (!fromSystem || !isFull(directory, freed)) {
            return Optional.empty();
        }
        Path named =
                directory.endsWith(NewDatabase.SITE) ? directory.resolve("..").normalize() : directory;
        return Optional.of(new DataError(named + ": the disk is full, so nothing was changed", failure));
    }

    private static boolean isFull(Path directory, long freed) {
        try {
            FileStore disk = Files.getFileStore(directory);
            return !disk.isReadOnly() && disk.getTotalSpace() > 0 && disk.getUsableSpace() < freed + LAST_BYTES;
        } catch (IOException absent) {
            Path parent = directory.toAbsolutePath().getParent();
            return parent != null && isFull(parent, freed);
        }
    }
}
