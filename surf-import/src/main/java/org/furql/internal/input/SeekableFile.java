package org.furql.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.furql.internal.store.DataError;

/** An input as a file of this machine, for a format that is read from its end. It is a copy only where it must be. */
public final class SeekableFile implements Closeable {
    private static final long GRACE = 1 << 26;
    private static final int MOST_GROWTH = 200;

    private final Path path;
    private final boolean temporary;

    private SeekableFile(Path path, boolean temporary) {
        this.path = path;
        this.temporary = temporary;
    }

    public static SeekableFile of(Input input) throws IOException {
        if (input.content() instanceof LocalFile file && !input.isCompressed()) {
            return new SeekableFile(file.path(), false);
        }
        SeekableFile copy = new SeekableFile(Files.createTempFile("furql", null), true);
        long most = mostUnpacked(input.size());
        try (InputStream bytes = input.bytes();
                OutputStream out = Files.newOutputStream(copy.path)) {
            if (IOUtils.copyLarge(bytes, out, 0, most + 1) > most) {
                throw tooLarge(input);
            }
            return copy;
        } catch (IOException | RuntimeException failure) {
            copy.close();
            throw failure;
        }
    }

    /** The most bytes that a file of this size may unpack to. A real one stays far below, and a zip bomb does not. */
    public static long mostUnpacked(long size) {
        return GRACE + MOST_GROWTH * size;
    }

    public static DataError tooLarge(Input input) {
        return input.error("this unpacks to more than " + (GRACE >> 20) + " MB and " + MOST_GROWTH
                + " times its size\nIf it is sound, save it without compression, or as CSV.");
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}
