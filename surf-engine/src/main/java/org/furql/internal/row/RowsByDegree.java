package org.furql.internal.row;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.furql.internal.why.Evidence;

/**
 * Collects rows in flat arrays, and lists them with the best degree first and ties as they came. Many rows share a
 * degree, so it sorts only the distinct degrees and then counts the rows into place: O(n + d log d).
 */
public final class RowsByDegree {
    private static final long BYTES_PER_DEGREE = 48;

    private final MemoryLimit.Share memory;
    private final Frame frame;
    private final int[] columns;
    private final IntArrayList cells = new IntArrayList();
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final DoubleArrayList distinct = new DoubleArrayList();
    private final IntArrayList numberOfRow = new IntArrayList();

    /** By row, up to the last that has any. */
    private final ObjectArrayList<int[]> marks = new ObjectArrayList<>();

    /** The columns are slots of the frame. */
    public RowsByDegree(Frame frame, int[] columns, MemoryLimit.Share memory) {
        this.memory = memory;
        this.frame = frame;
        this.columns = columns;
    }

    /** Takes the frame's current row. */
    public void add(double degree, int[] touched) {
        if (touched.length > 0) {
            memory.take(Row.bytes(touched.length));
            while (marks.size() < numberOfRow.size()) {
                marks.add(Row.UNMARKED);
            }
            marks.add(touched);
        }
        memory.take(2L * Integer.BYTES * (columns.length + 1));
        for (int slot : columns) {
            cells.add(frame.slots()[slot]);
        }
        int number = numbers.putIfAbsent(Double.doubleToRawLongBits(degree), distinct.size() + 1);
        if (number == 0) {
            memory.take(BYTES_PER_DEGREE);
            distinct.add(degree);
        }
        numberOfRow.add((number == 0 ? distinct.size() : number) - 1);
    }

    /** A view, which makes each row when it is asked for. */
    public List<Row> ranked() {
        int[] ascending = IntStream.range(0, distinct.size()).toArray();
        DoubleArrays.radixSortIndirect(ascending, distinct.toDoubleArray(), false);
        int[] next = new int[distinct.size()];
        numberOfRow.forEach((IntConsumer) number -> next[number]++);
        int start = numberOfRow.size();
        for (int number : ascending) {
            start -= next[number];
            next[number] = start;
        }
        int[] order = new int[numberOfRow.size()];
        for (int row = 0; row < order.length; row++) {
            order[next[numberOfRow.getInt(row)]++] = row;
        }
        return Views.list(order.length, rank -> {
            int from = order[rank] * columns.length;
            return new Row(
                    Arrays.copyOfRange(cells.elements(), from, from + columns.length),
                    distinct.getDouble(numberOfRow.getInt(order[rank])),
                    Evidence.NONE,
                    order[rank] < marks.size() ? marks.get(order[rank]) : Row.UNMARKED);
        });
    }
}
