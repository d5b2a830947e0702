package org.furql.internal.store.bulk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.io.IOUtils;
import org.furql.internal.store.DataError;

/** The second half of an external sort: sorted runs of rows in one temporary file, and their merge. */
final class SortedRuns implements AutoCloseable {
    private static final int BUFFERED_ROWS = 2048;

    private final Path path;
    private final FileChannel file;
    private final int width;
    private final List<Run> runs = new ArrayList<>();

    SortedRuns(Path path, int width) {
        this.path = path;
        this.width = width;
        try {
            this.file = FileChannel.open(
                    path,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Adds the first rows of the columns, which are in order. */
    void add(long[][] columns, int rows) {
        ByteBuffer buffer = newBuffer();
        try {
            long start = file.position();
            for (int row = 0; row < rows; row++) {
                for (long[] column : columns) {
                    buffer.putLong(column[row]);
                }
                if (!buffer.hasRemaining() || row == rows - 1) {
                    for (buffer.flip(); buffer.hasRemaining(); ) {
                        file.write(buffer);
                    }
                    buffer.clear();
                }
            }
            runs.add(new Run(start, file.position()));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The distinct rows, in order. The counter runs for each row that was added. */
    Iterator<long[]> merged(Runnable counter) {
        PriorityQueue<Run> heads = new PriorityQueue<>((a, b) -> Arrays.compare(a.row, b.row));
        runs.stream().filter(Run::advance).forEach(heads::add);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !heads.isEmpty();
            }

            @Override
            public long[] next() {
                long[] least = heads.element().row.clone();
                while (!heads.isEmpty() && Arrays.equals(heads.element().row, least)) {
                    Run run = heads.remove();
                    counter.run();
                    if (run.advance()) {
                        heads.add(run);
                    }
                }
                return least;
            }
        };
    }

    private ByteBuffer newBuffer() {
        return ByteBuffer.allocate(BUFFERED_ROWS * width * Long.BYTES);
    }

    private DataError failure(IOException cause) {
        return new DataError(path + ": cannot use this temporary file: " + cause.getMessage(), cause);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private final class Run {
        private final long[] row = new long[width];
        private final ByteBuffer buffer = newBuffer().limit(0);
        private final long end;
        private long position;

        Run(long start, long end) {
            this.position = start;
            this.end = end;
        }

        /** Moves to the next row, if there is one. */
        boolean advance() {
            if (!buffer.hasRemaining()) {
                if (position == end) {
                    return false;
                }
                refill();
            }
            for (int column = 0; column < width; column++) {
                row[column] = buffer.getLong();
            }
            return true;
        }

        private void refill() {
            buffer.clear().limit((int) Math.min(buffer.capacity(), end - position));
            try {
                IOUtils.readFully(file.position(position), buffer);
            } catch (IOException e) {
                throw failure(e);
            }
            position += buffer.flip().limit();
        }
    }
}
