package org.furql.internal.score;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Counts numbers, and gives their percentiles, interpolated as by {@code percentileCont}. It takes memory for each
 * distinct one. Once all are added, any thread may ask.
 */
public final class Percentiles {
    private static final int FIRST_ROOM = 64;

    /** The first so many are in ascending order and distinct, and those after them are as they came. */
    private double[] values = new double[FIRST_ROOM];

    private long[] counts = new long[FIRST_ROOM];
    private int settled;
    private int held;
    private long size;
    /** For each settled value, how many numbers are at most that. */
    private long[] ranks = {};

    /** NaN and the infinities are left out. */
    public void add(double number, long times) {
        if (!Double.isFinite(number)) {
            return;
        }
        size += times;
        if (held == values.length) {
            settle();
        }
        values[held] = number + 0.0;
        counts[held++] = times;
    }

    public long size() {
        return size;
    }

    public synchronized int distinctValues() {
        settle();
        return settled;
    }

    /** The same values, each counted once. */
    public Percentiles ofDistinctValues() {
        Percentiles once = new Percentiles();
        IntStream.range(0, distinctValues()).forEach(i -> once.add(values[i], 1));
        return once;
    }

    /** 0 is the least number, and 100 the greatest. There must be one. */
    public synchronized double at(double percent) {
        settle();
        return interpolate(percent / 100, size, position -> {
            int found = Arrays.binarySearch(ranks, position + 1);
            return values[found < 0 ? -found - 1 : found];
        });
    }

    /**
     * The same for a share from 0 to 1 of so many numbers, which the function gives by their position in ascending
     * order.
     */
    public static double interpolate(double share, long count, LongToDoubleFunction ascending) {
        double place = share * (double) (count - 1);
        // 0.07 * 100 is a little more than 7, and a step at the number there must not miss it.
        if (Math.abs(place - Math.rint(place)) <= 4 * Math.ulp(place)) {
            return ascending.applyAsDouble(Math.round(place));
        }
        double below = ascending.applyAsDouble((long) place);
        double above = ascending.applyAsDouble((long) place + 1);
        return below == above || Double.isInfinite(below)
                ? below
                : Math.min(above, below + (place - Math.floor(place)) * (above - below));
    }

    /** Sorts and merges the values, and leaves as much room again. */
    private void settle() {
        if (held == settled) {
            return;
        }
        double[] sorted = Arrays.copyOf(values, held);
        Arrays.sort(sorted);
        int distinct = 0;
        for (double number : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != number) {
                sorted[distinct++] = number;
            }
        }
        long[] merged = new long[2 * distinct + FIRST_ROOM];
        for (int i = 0; i < held; i++) {
            merged[Arrays.binarySearch(sorted, 0, distinct, values[i])] += counts[i];
        }
        values = Arrays.copyOf(sorted, merged.length);
        counts = merged;
        ranks = Arrays.copyOf(merged, distinct);
        for (int i = 1; i < distinct; i++) {
            ranks[i] += ranks[i - 1];
        }
        settled = distinct;
        held = distinct;
    }
}
