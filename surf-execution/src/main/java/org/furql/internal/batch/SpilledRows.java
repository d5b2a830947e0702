package org.furql.internal.batch;

import java.nio.ByteBuffer;
import org.furql.internal.memory.SpillFile;

/** Rows in a temporary file, to be read back in the order written. Their lineage is not kept. */
public final class SpilledRows {
    private static final int BLOCK_BYTES = 1 << 16;

    private final SpillFile file;
    private final int[] slots;
    private final int rowBytes;
    private final long start;
    private long end;
    private long position;
    private ByteBuffer block;

    /** They go to the end of the file, to which nothing else may be added before {@link #finish}. */
    public SpilledRows(SpillFile file, int[] slots) {
        this.file = file;
        this.slots = slots;
        rowBytes = Double.BYTES + Integer.BYTES * slots.length;
        start = file.size();
        block = ByteBuffer.allocate(Math.max(BLOCK_BYTES, rowBytes));
    }

    public void write(Batch rows, int row) {
        if (block.remaining() < rowBytes) {
            file.append(block.flip());
            block.clear();
        }
        block.putDouble(rows.degrees()[row]);
        for (int slot : slots) {
            block.putInt(rows.column(slot)[row]);
        }
    }

    /** Ends the writing. */
    public void finish() {
        if (block.position() > 0) {
            file.append(block.flip());
        }
        block = ByteBuffer.allocate(0);
        position = start;
        end = file.size();
    }

    /** Fills a batch with the next rows, and tells whether there were any. */
    public boolean read(Batch rows) {
        rows.setSize(0);
        while (rows.size() < rows.capacity() && (block.hasRemaining() || position < end)) {
            if (!block.hasRemaining()) {
                block = file.read(position);
                position += SpillFile.lengthOf(block);
            }
            int row = rows.addRow(block.getDouble(), Lineage.NONE);
            for (int slot : slots) {
                rows.column(slot)[row] = block.getInt();
            }
        }
        return rows.size() > 0;
    }
}
