package org.furql.internal.memory;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.store.DataError;

/**
 * A temporary file of blocks of bytes, which only its owner can read. On Unix it has no name from the moment that it is
 * open, and Windows deletes it with its last handle, so not even a killed process leaves one behind.
 */
public final class SpillFile implements AutoCloseable {
    /** A query leaves this share of the disk's free space to others. */
    private static final double LEFT_FREE = 0.1;

    private final Path directory;
    private final FileChannel channel;
    private final long reserve;
    private long size;

    SpillFile(Path directory) {
        this.directory = directory;
        reserve = (long) (LEFT_FREE * (double) directory.toFile().getUsableSpace());
        try {
            channel = FileChannel.open(
                    Files.createTempFile(directory, "furql-", ".spill"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Where the next block will start. */
    public long size() {
        return size;
    }

    /** Adds the buffer's remaining bytes as a block. */
    public void append(ByteBuffer block) {
        try {
            if (directory.toFile().getUsableSpace() - block.remaining() < reserve) {
                throw new IOException("the disk is nearly full");
            }
            for (ByteBuffer part : List.of(ByteBuffer.allocate(Integer.BYTES).putInt(0, block.remaining()), block)) {
                while (part.hasRemaining()) {
                    size += channel.write(part, size);
                }
            }
        } catch (ClosedByInterruptException interrupted) {
            throw new QueryCancelledException();
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** The block that starts at a position. The next one starts {@link #lengthOf} bytes later. */
    public ByteBuffer read(long position) {
        return read(position + Integer.BYTES, read(position, Integer.BYTES).getInt());
    }

    public static long lengthOf(ByteBuffer block) {
        return Integer.BYTES + (long) block.limit();
    }

    private ByteBuffer read(long position, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException("it has been cut short");
                }
            }
        } catch (ClosedByInterruptException interrupted) {
            throw new QueryCancelledException();
        } catch (IOException failure) {
            throw new DataError(
                    "a temporary file in " + directory + " cannot be read: " + failure.getMessage(), failure);
        }
        return bytes.flip();
    }

    private DataError cannotWrite(IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "there is no such folder"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new DataError(
                "the query's rows do not fit in memory, and cannot be written to " + directory + ": " + reason
                        + "\nNarrow the query with LIMIT or CUT, free some space,"
                        + " or name another folder in Java's property java.io.tmpdir.",
                failure);
    }

    boolean isClosed() {
        return !channel.isOpen();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException nothingToSave) {
            // The file's content is of no further use, and the system frees it with the process at the latest.
        }
    }
}
