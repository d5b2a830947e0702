package org.furql.internal.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.batch.RowBuffer;
import org.furql.internal.batch.SpilledRows;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.memory.Reservation;
import org.furql.internal.memory.SpillFile;
import org.jspecify.annotations.Nullable;

/**
 * Sorts rows, and keeps those that rank alike in the order in which they came. What outgrows its memory goes to a file
 * in sorted runs, which are merged at the end. If only the first rows are wanted, it drops the others as it goes.
 */
public final class ExternalSorter implements Operator {
    /** What a row takes besides its cells while it is sorted. */
    private static final long SORTING_BYTES = 24;

    /** Up to so many wanted rows are sorted again for each batch that adds to them. */
    private static final long FEW = 256;

    /** So many rows are compared with each other sooner than their keys are ranked. */
    private static final int FEW_TO_COMPARE = 64;

    private final OperatorScope scope;
    private final int[] slots;
    private final List<RowOrder> criteria;
    private final long wanted;
    private final Reservation memory;
    private final int[] scratch;
    private final Batch sorted;
    private final List<SpilledRows> runs = new ArrayList<>();
    private @Nullable SpillFile file;
    private RowBuffer rows;

    /** The row that a newcomer has to beat, once enough have come. */
    private @Nullable Batch last;

    /** The first criterion counts most. */
    public ExternalSorter(OperatorScope scope, int[] slots, List<RowOrder> criteria, long wanted) {
        this.scope = scope;
        this.slots = slots;
        this.criteria = criteria;
        this.wanted = wanted;
        memory = new Reservation(scope.query().memory());
        scratch = new int[scope.batchRows()];
        sorted = scope.newBatch();
        rows = new RowBuffer(scope.newBatch(0), slots);
    }

    @Override
    public boolean push(Batch more) {
        if (last != null) {
            dropLosers(more, last);
        }
        rows.add(more);
        if (rows.size() >= wanted && rows.size() - wanted >= (last == null ? 0 : wanted <= FEW ? 1 : wanted / 2)) {
            Batch best = scope.newBatch((int) wanted);
            best.gather(rows.whole(), order(), (int) wanted, slots);
            rows = new RowBuffer(best, slots);
            last = best.copy((int) wanted - 1, 1, slots);
        }
        memory.resize(rows.bytes() + SORTING_BYTES * rows.size());
        if (scope.query().shouldSpill(memory.bytes())) {
            spill();
        }
        return true;
    }

    /** The degree of the last of the wanted rows so far, once there are enough. */
    OptionalDouble lastDegree() {
        return last == null ? OptionalDouble.empty() : OptionalDouble.of(last.degrees()[0]);
    }

    private void dropLosers(Batch more, Batch bound) {
        int kept = 0;
        for (int row = 0; row < more.size(); row++) {
            scratch[kept] = row;
            kept += compare(more, row, bound, 0) < 0 ? 1 : 0;
        }
        more.retain(scratch, kept, slots);
    }

    private int compare(Batch first, int firstRow, Batch second, int secondRow) {
        int comparison = 0;
        for (int i = 0; comparison == 0 && i < criteria.size(); i++) {
            comparison = criteria.get(i).compare(first, firstRow, second, secondRow);
        }
        return comparison;
    }

    private int[] order() {
        int[] order = new int[rows.size()];
        for (int row = 0; row < order.length; row++) {
            order[row] = row;
        }
        if (order.length <= FEW_TO_COMPARE) {
            Batch all = rows.whole();
            IntArrays.mergeSort(order, (first, second) -> compare(all, first, all, second));
            return order;
        }
        for (int i = criteria.size() - 1; i >= 0; i--) {
            scope.query().checkCancelled();
            order = criteria.get(i).reorder(rows.whole(), order);
        }
        return order;
    }

    private void spill() {
        file = file == null ? scope.query().shared().spillSpace().newFile() : file;
        SpilledRows run = new SpilledRows(file, slots);
        int[] order = order();
        Batch all = rows.whole();
        for (int place = 0; place < Math.min(order.length, wanted); place++) {
            run.write(all, order[place]);
        }
        run.finish();
        runs.add(run);
        rows = new RowBuffer(scope.newBatch(0), slots);
        memory.resize(0);
    }

    /** Hands on the wanted rows in their order, and tells whether more are wanted. It is then empty again. */
    public boolean drain(Operator next) {
        boolean more = file == null ? drainMemory(next) : drainRuns(file, next);
        file = null;
        last = null;
        runs.clear();
        rows = new RowBuffer(scope.newBatch(0), slots);
        memory.resize(0);
        return more;
    }

    private boolean drainMemory(Operator next) {
        int[] order = order();
        int end = (int) Math.min(order.length, wanted);
        for (int first = 0; first < end; first += scratch.length) {
            scope.query().checkCancelled();
            int count = Math.min(scratch.length, end - first);
            System.arraycopy(order, first, scratch, 0, count);
            sorted.setSize(0);
            sorted.gather(rows.whole(), scratch, count, slots);
            if (!next.push(sorted)) {
                return false;
            }
        }
        return true;
    }

    /** A place in a run. */
    private static final class Cursor {
        final int number;
        final Batch rows;
        int row;

        Cursor(int number, Batch rows) {
            this.number = number;
            this.rows = rows;
        }
    }

    private boolean drainRuns(SpillFile spilled, Operator next) {
        spill();
        PriorityQueue<Cursor> cursors = new PriorityQueue<>((first, second) -> {
            int comparison = compare(first.rows, first.row, second.rows, second.row);
            return comparison != 0 ? comparison : first.number - second.number;
        });
        IntStream.range(0, runs.size())
                .mapToObj(run -> new Cursor(run, scope.newBatch()))
                .filter(this::refill)
                .forEach(cursors::add);
        sorted.setSize(0);
        boolean more = true;
        for (long given = 1; more && given <= wanted && !cursors.isEmpty(); given++) {
            Cursor first = cursors.remove();
            sorted.addRow(first.rows, first.row++, slots);
            if (first.row < first.rows.size() || refill(first)) {
                cursors.add(first);
            }
            if (sorted.size() == sorted.capacity() || given == wanted || cursors.isEmpty()) {
                scope.query().checkCancelled();
                more = next.push(sorted);
                sorted.setSize(0);
            }
        }
        spilled.close();
        return more;
    }

    private boolean refill(Cursor cursor) {
        cursor.row = 0;
        return runs.get(cursor.number).read(cursor.rows);
    }
}
