package org.furql.internal.batch;

import java.util.Arrays;

/** Gives the ids that a variable or a constant has in the rows of a batch. */
public final class ColumnReader {
    private static final int NO_SLOT = -1;

    private final int slot;
    private final int constant;
    private int[] repeated = {};

    private ColumnReader(int slot, int constant) {
        this.slot = slot;
        this.constant = constant;
    }

    public static ColumnReader ofSlot(int slot) {
        return new ColumnReader(slot, Batch.UNBOUND);
    }

    /** The same id in every row, which may be {@link Batch#UNBOUND}. */
    public static ColumnReader ofConstant(int id) {
        return new ColumnReader(NO_SLOT, id);
    }

    /** The caller must not change the array. */
    public int[] of(Batch rows) {
        if (slot != NO_SLOT) {
            return rows.column(slot);
        }
        if (repeated.length < rows.size()) {
            repeated = new int[rows.capacity()];
            Arrays.fill(repeated, constant);
        }
        return repeated;
    }

    public static int[][] all(ColumnReader[] readers, Batch rows) {
        int[][] columns = new int[readers.length][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = readers[i].of(rows);
        }
        return columns;
    }
}
