package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;

/** SAMPLE of a variable: its first value in each group. */
final class FirstAccumulator implements GroupedAccumulator {
    private final ColumnReader column;
    private final IntArrayList first = new IntArrayList();

    FirstAccumulator(ColumnReader column) {
        this.column = column;
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        while (first.size() < groupCount) {
            first.add(Batch.UNBOUND);
        }
        int[] ids = column.of(rows);
        int[] held = first.elements();
        for (int row = 0; row < rows.size(); row++) {
            if (held[groups[row]] == Batch.UNBOUND) {
                held[groups[row]] = ids[row];
            }
        }
    }

    @Override
    public int result(int group) {
        return group < first.size() ? first.getInt(group) : Batch.UNBOUND;
    }

    @Override
    public void clear() {
        first.clear();
    }
}
