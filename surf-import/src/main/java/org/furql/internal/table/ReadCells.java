package org.furql.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.furql.internal.input.Input;
import org.furql.internal.input.LineBlocks;
import org.furql.internal.store.DataError;
import org.furql.internal.store.column.Cores;
import org.furql.internal.store.column.Room;

/**
 * Reads a table into {@link Cells}, from bytes and on all cores. It gives up on a table that has a fault, or that is
 * written in a rare way, such as with a lone carriage return. {@link Rows} then reads that one, and tells the fault.
 */
final class ReadCells {
    /** The table is not for this reader. */
    static final class Irregular extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final LineBlocks source;
    private final SortedMap<Integer, SplitLines.Part> parts = new TreeMap<>();

    private ReadCells(LineBlocks source) {
        this.source = source;
    }

    static Optional<Cells> of(Input input, Layout layout, TableReader reader, Room room) throws IOException {
        if (layout.delimiter() > Byte.MAX_VALUE) {
            return Optional.empty();
        }
        try (InputStream bytes = input.utf8()) {
            LineBlocks source = new LineBlocks(bytes, LineBlocks.USUAL_SIZE, Rows.LONGEST, true);
            ReadCells read = new ReadCells(source);
            requireWholeRows(source.firstLines(layout.firstLine() - 1).orElseThrow(Irregular::new), layout);
            Cores.forEach(Cores.COUNT, thread -> read.work(new SplitLines(layout, reader, room)));
            return Optional.of(read.cells(layout.firstLine() - 1, room));
        } catch (Irregular | DataError | IOException | UncheckedIOException forRows) {
            return Optional.empty();
        }
    }

    /** A header with a line break in a cell goes on past the line from which rows are data. */
    private static void requireWholeRows(String text, Layout layout) throws IOException {
        Rows rows = new Rows(new StringReader(text), layout.delimiter(), false);
        for (Row row = rows.next(); row != null; ) {
            row = rows.next();
        }
    }

    private void work(SplitLines splitter) {
        LineBlocks.Block block = new LineBlocks.Block();
        try {
            while (source.next(block)) {
                SplitLines.Part part = splitter.split(block.bytes(), block.length());
                synchronized (parts) {
                    parts.put(block.number(), part);
                }
            }
        } finally {
            source.stop();
        }
    }

    private Cells cells(long skipped, Room room) {
        List<Cells.Block> blocks = new ArrayList<>();
        long lines = skipped;
        int widest = 0;
        for (SplitLines.Part part : parts.values()) {
            blocks.add(new Cells.Block(part.texts(), part.texts().size(), part.rows(), lines));
            lines += part.lines();
            widest = Math.max(widest, part.widest());
        }
        return new Cells(blocks, widest, room);
    }
}
