package org.furql.internal.context;

import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.score.Degrees;

/** Collects an operator's new rows, and hands them on a batch at a time, but for those below the threshold. */
public final class Output {
    private final OperatorScope scope;
    private final boolean mayComeToZero;
    private final int[] carried;
    private final int[] slots;
    private final Operator next;
    private final Batch rows;
    private final int[] scratch;
    private int pace;

    Output(OperatorScope scope, boolean mayComeToZero, int[] carried, int[] slots, Operator next) {
        this.mayComeToZero = mayComeToZero;
        this.scope = scope;
        this.carried = carried;
        this.slots = slots;
        this.next = next;
        rows = scope.newBatch();
        scratch = new int[rows.capacity()];
        pace = firstPace();
    }

    public Batch rows() {
        return rows;
    }

    /** How many more rows it takes before it must be flushed. */
    public int room() {
        return rows.capacity() - rows.size();
    }

    /** Adds a row for each of some input rows, with that row's degree, and gives the position of the first. */
    public int extend(Batch input, int[] parents, int count) {
        int first = rows.size();
        rows.gather(input, parents, count, carried);
        return first;
    }

    /** Adds one row that comes from an input row, and gives its position. */
    public int extend(Batch input, int parent, double degree) {
        int row = rows.addRow(input, parent, carried);
        rows.degrees()[row] = degree;
        return row;
    }

    /** Sets a cell, unless nobody reads it. */
    public void set(int row, int slot, int id) {
        if (slot != Wiring.UNREAD) {
            rows.column(slot)[row] = id;
        }
    }

    /** Hands on the rows, and tells whether more are wanted. */
    public boolean flush() {
        scope.query().checkCancelled();
        if (mayComeToZero || scope.threshold().level() > Degrees.TOLERANCE) {
            scope.threshold().prune(rows, slots, scratch);
        }
        boolean more = rows.size() == 0 || next.push(rows);
        rows.setSize(0);
        return more;
    }

    public boolean flushIfFull() {
        return room() > 0 || flush();
    }

    /**
     * For rows that are costly to find. It hands on 2, then 4, then 8 and so on, so that a threshold soon ends the
     * search.
     */
    public boolean flushAtPace() {
        if (rows.size() < pace) {
            return true;
        }
        pace = Math.min(2 * pace, rows.capacity());
        return flush();
    }

    /** To be called before each input row. Where each has a threshold of its own, the pace starts again. */
    public void restartPace() {
        pace = scope.threshold().isPerRow() ? firstPace() : pace;
    }

    /** A lone row waits until its search has returned, which keeps the stack of a long pipeline low. */
    private int firstPace() {
        return Math.min(2, rows.capacity());
    }
}
