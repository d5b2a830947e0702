package org.furql.internal.batch;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.furql.internal.score.Degrees;
import org.jspecify.annotations.Nullable;

/**
 * The least degree that is still of use. Rows only lose degree, so operators drop those that fall below it. A query has
 * one for all its rows, which any thread may read. The search for a best match has one for each outer row.
 */
public final class DegreeThreshold {
    private final double lowest;
    private volatile double level;

    /** Gives the level by a row's origin, where it depends on that. */
    private final @Nullable IntToDoubleFunction byOrigin;

    private DegreeThreshold(double lowest, @Nullable IntToDoubleFunction byOrigin) {
        this.lowest = lowest;
        this.level = lowest;
        this.byOrigin = byOrigin;
    }

    /** One for all rows, which starts at a CUT, or at 0. */
    public static DegreeThreshold atCut(double cut) {
        return new DegreeThreshold(Degrees.floorOf(cut), null);
    }

    /** One that reads the caller's array, by the origin of each row. */
    public static DegreeThreshold byOrigin(double[] levels) {
        return new DegreeThreshold(Degrees.TOLERANCE, origin -> levels[origin]);
    }

    /** The same for a nested pipeline, whose rows have their origins in the batch that the supplier gives. */
    public DegreeThreshold nested(Supplier<Batch> outer) {
        return byOrigin == null ? this : new DegreeThreshold(lowest, origin -> level(outer.get(), origin));
    }

    /** The level that it starts at. */
    public double lowest() {
        return lowest;
    }

    public boolean isPerRow() {
        return byOrigin != null;
    }

    /** A level that holds for every row. */
    public double level() {
        return level;
    }

    public double level(Batch rows, int row) {
        return byOrigin == null ? level : byOrigin.applyAsDouble(rows.column(Batch.ORIGIN)[row]);
    }

    /** For a pipeline that runs again. */
    public void reset() {
        level = lowest;
    }

    public void raise(double higher) {
        level = Math.max(level, higher);
    }

    /** Drops the rows that have fallen below it. The scratch array has room for a position for each row. */
    public void prune(Batch rows, int[] slots, int[] scratch) {
        double[] degrees = rows.degrees();
        // Degrees are in the order of their bits, whose difference gives the count without a branch.
        long common = Double.doubleToRawLongBits(level);
        int kept = 0;
        for (int row = 0, size = rows.size(); row < size; row++) {
            scratch[kept] = row;
            kept += (int) ((common - 1 - (Double.doubleToRawLongBits(degrees[row]) & Long.MAX_VALUE)) >>> 63);
        }
        rows.retain(scratch, kept, slots);
    }
}
