package org.furql.internal.sort;

import org.furql.internal.batch.Batch;

/** The ascending order of a long that each row has. */
@FunctionalInterface
public interface LongOrder extends RowOrder {
    /** The best degree first. The bits of a positive double are in the order of its value. */
    LongOrder BY_DEGREE = (rows, row) -> -Double.doubleToRawLongBits(rows.degrees()[row]);

    long key(Batch rows, int row);

    @Override
    default int[] reorder(Batch rows, int[] earlier) {
        long[] keys = new long[earlier.length];
        for (int row = 0; row < keys.length; row++) {
            keys[row] = key(rows, row);
        }
        return RadixSort.reorder(earlier, keys);
    }

    @Override
    default int compare(Batch first, int firstRow, Batch second, int secondRow) {
        return Long.compare(key(first, firstRow), key(second, secondRow));
    }
}
