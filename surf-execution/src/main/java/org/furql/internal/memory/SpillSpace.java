package org.furql.internal.memory;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The temporary files of one query. Closing it closes those that are left. Safe to share between threads. */
public final class SpillSpace implements AutoCloseable {
    private final Path directory;
    private final long threshold;
    private final Set<SpillFile> files = ConcurrentHashMap.newKeySet();

    /** The threshold is the size in bytes from which one sort or one table of groups spills. */
    public SpillSpace(Path directory, long threshold) {
        this.directory = directory;
        this.threshold = threshold;
    }

    public long threshold() {
        return threshold;
    }

    public SpillFile newFile() {
        SpillFile file = new SpillFile(directory);
        files.removeIf(SpillFile::isClosed);
        files.add(file);
        return file;
    }

    /** Lets a file outlive the evaluation. The caller closes it. */
    public void handOver(SpillFile file) {
        files.remove(file);
    }

    @Override
    public void close() {
        files.forEach(SpillFile::close);
    }
}
