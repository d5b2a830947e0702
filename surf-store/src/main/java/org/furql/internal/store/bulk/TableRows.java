package org.furql.internal.store.bulk;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.dboe.base.record.Record;
import org.apache.jena.tdb2.loader.base.LoaderOps;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleTable;

/** The rows of the triple table or the quad table. Each batch is sorted once for each index, and set aside. */
final class TableRows implements AutoCloseable {
    private final Map<TupleIndex, SortedRuns> indexes = new LinkedHashMap<>();
    private final int batchSize;

    /** One primitive array per column. The ids are {@link Trees#flipped}. */
    private final long[][] batch;

    private int size;
    private long rows;

    TableRows(TupleTable table, Path scratch, int batchSize) {
        this.batchSize = batchSize;
        this.batch = new long[table.getTupleLen()][0];
        for (TupleIndex index : table.getIndexes()) {
            indexes.put(index, new SortedRuns(scratch.resolve(index.getName() + ".runs"), batch.length));
        }
    }

    /** The number of rows, with repeats, times that of the indexes. */
    long entries() {
        return rows * indexes.size();
    }

    void add(long... row) {
        for (int column = 0; column < row.length; column++) {
            batch[column] = LongArrays.grow(batch[column], size + 1);
            batch[column][size] = Trees.flipped(row[column]);
        }
        rows++;
        if (++size == batchSize) {
            setAside();
        }
    }

    /** Fills each index. The counter runs once per entry. */
    void index(Runnable counter) {
        if (rows == 0) {
            return;
        }
        setAside();
        Arrays.fill(batch, LongArrays.EMPTY_ARRAY);
        indexes.forEach((index, runs) -> {
            Trees.pack(
                    LoaderOps.idxBTree(index), Iter.map(runs.merged(counter), row -> new Record(Trees.key(row), null)));
            runs.close();
        });
    }

    private void setAside() {
        indexes.forEach((index, runs) -> {
            long[][] columns = new long[batch.length][];
            Arrays.setAll(columns, slot -> batch[index.getMapping().getSlotIdx(slot)]);
            LongArrays.radixSort(columns, 0, size);
            runs.add(columns, size);
        });
        size = 0;
    }

    @Override
    public void close() {
        indexes.values().forEach(SortedRuns::close);
    }
}
