package org.furql.internal.sort;

import org.furql.internal.batch.Batch;

/** One criterion by which rows are sorted. */
public interface RowOrder {
    /** The positions of all the rows in this order, with ties in an earlier order of theirs. */
    int[] reorder(Batch rows, int[] earlier);

    int compare(Batch first, int firstRow, Batch second, int secondRow);
}
