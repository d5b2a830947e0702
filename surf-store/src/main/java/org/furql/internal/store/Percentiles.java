package org.furql.internal.store;

import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import java.util.Arrays;

/** Counts numbers, and gives their percentiles. It takes memory for each distinct one. */
public final class Percentiles {
    private final Double2LongOpenHashMap counts = new Double2LongOpenHashMap();
    private double[] sorted = {};
    private long size;

    /** NaN and the infinities are left out. */
    public void add(double number, long times) {
        if (Double.isFinite(number)) {
            counts.addTo(number + 0.0, times);
            size += times;
        }
    }

    public long size() {
        return size;
    }

    /** Interpolates as {@code percentileCont} does: 0 is the least number, and 100 the greatest. There must be one. */
    public double at(double percent) {
        double rank = percent * (double) (size - 1) / 100;
        double below = atRank((long) rank);
        double fraction = rank - Math.floor(rank);
        return fraction == 0 ? below : below + fraction * (atRank((long) rank + 1) - below);
    }

    private double atRank(long rank) {
        if (sorted.length != counts.size()) {
            sorted = counts.keySet().toDoubleArray();
            Arrays.sort(sorted);
        }
        int place = 0;
        for (long seen = counts.get(sorted[0]); seen <= rank; seen += counts.get(sorted[place])) {
            place++;
        }
        return sorted[place];
    }
}
