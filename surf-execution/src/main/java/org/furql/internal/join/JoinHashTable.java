package org.furql.internal.join;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.batch.RowBuffer;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.memory.Reservation;

/**
 * The build side of a hash join. Rows are chained by the hash code of their keys, and those with the same keys keep the
 * order in which they came. Other keys may have the same code, so the caller compares them. A row that leaves a key
 * unbound may match any other, and is kept apart.
 */
final class JoinHashTable implements Operator {
    static final int END = -1;

    private static final int GOLDEN_RATIO = 0x9E37_79B9;

    /** A row's code, its link, and its share of the buckets. */
    private static final long BYTES_PER_ROW = 6L * Integer.BYTES;

    private final RowBuffer buffer;
    private final Batch rows;
    private final ColumnReader[] keyColumns;
    private final IntArrayList withoutKey = new IntArrayList();
    private final Reservation memory;

    /** For each bucket its first row plus 1, and for each row its code and the next row in its bucket. */
    private int[] buckets = new int[2];

    private int[] codes = {};
    private int[] nextRows = {};
    private int chained;

    JoinHashTable(OperatorScope scope, Set<Var> columns, List<Var> keyVariables) {
        rows = scope.newBatch(0);
        buffer = new RowBuffer(rows, scope.slots(columns));
        keyColumns =
                keyVariables.stream().map(key -> scope.reader(key, columns)).toArray(ColumnReader[]::new);
        memory = new Reservation(scope.query().memory());
    }

    @Override
    public boolean push(Batch more) {
        buffer.add(more);
        memory.resize(buffer.bytes() + BYTES_PER_ROW * buffer.size());
        return true;
    }

    /** Chains the rows that have come since the last call. After this, any thread may probe the table. */
    JoinHashTable ready() {
        int size = buffer.whole().size();
        int[][] keys = ColumnReader.all(keyColumns, rows);
        codes = IntArrays.grow(codes, size);
        nextRows = IntArrays.grow(nextRows, size);
        hash(keys, chained, size, codes);
        for (int row = chained; row < size; row++) {
            if (lacksKey(keys, row)) {
                withoutKey.add(row);
            }
        }
        if (size > buckets.length / 2) {
            buckets = new int[HashCommon.nextPowerOfTwo(Math.multiplyExact(2, size))];
            chained = 0;
        }
        for (int row = size - 1; row >= chained; row--) {
            if (withoutKey.isEmpty() || !lacksKey(keys, row)) {
                int bucket = bucketOf(codes[row]);
                nextRows[row] = buckets[bucket] - 1;
                buckets[bucket] = row + 1;
            }
        }
        chained = size;
        return this;
    }

    private static void hash(int[][] keys, int from, int until, int[] into) {
        Arrays.fill(into, from, until, 0);
        for (int[] column : keys) {
            for (int row = from; row < until; row++) {
                into[row] = (Integer.rotateLeft(into[row], Short.SIZE) + column[row]) * GOLDEN_RATIO;
            }
        }
    }

    private int bucketOf(int code) {
        return code >>> (Integer.numberOfLeadingZeros(buckets.length) + 1);
    }

    static boolean lacksKey(int[][] keyColumns, int row) {
        for (int[] column : keyColumns) {
            if (column[row] == Batch.UNBOUND) {
                return true;
            }
        }
        return false;
    }

    Batch rows() {
        return rows;
    }

    /** For each of some rows, the first row here that has the code of its keys, or {@link #END}. */
    void findFirst(int[][] keysOfProbe, int count, int[] codesOfProbe, int[] into) {
        hash(keysOfProbe, 0, count, codesOfProbe);
        // A loop of its own lets the cache misses overlap.
        for (int row = 0; row < count; row++) {
            into[row] = buckets[bucketOf(codesOfProbe[row])] - 1;
        }
        for (int row = 0; row < count; row++) {
            into[row] = firstWith(codesOfProbe[row], into[row]);
        }
    }

    /** The next row that has the same code, or {@link #END}. */
    int next(int row) {
        return firstWith(codes[row], nextRows[row]);
    }

    private int firstWith(int code, int from) {
        int row = from;
        while (row != END && codes[row] != code) {
            row = nextRows[row];
        }
        return row;
    }

    IntArrayList withoutKey() {
        return withoutKey;
    }
}
