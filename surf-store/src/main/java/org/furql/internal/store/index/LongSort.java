package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Sorts arrays of any size in pieces, between which the work can be cancelled. */
final class LongSort {
    /** A piece of this size takes about a tenth of a second. */
    private static final int PIECE = 1 << 20;

    private LongSort() {}

    /** The list's distinct values in ascending order. The list is used up. */
    static long[] distinct(LongArrayList list, Runnable checkCancelled) {
        long[] values = list.elements();
        sort(values, 0, list.size(), checkCancelled);
        int kept = 0;
        for (int i = 0; i < list.size(); i++) {
            if (kept == 0 || values[kept - 1] != values[i]) {
                values[kept++] = values[i];
            }
        }
        return kept == values.length ? values : Arrays.copyOf(values, kept);
    }

    /** Hoare's partition, around a random value. */
    private static void sort(long[] values, int from, int to, Runnable checkCancelled) {
        checkCancelled.run();
        if (to - from <= PIECE) {
            Arrays.sort(values, from, to);
            return;
        }
        long pivot = values[ThreadLocalRandom.current().nextInt(from, to)];
        int low = from;
        int high = to - 1;
        while (low <= high) {
            if (values[low] < pivot) {
                low++;
            } else if (values[high] > pivot) {
                high--;
            } else {
                LongArrays.swap(values, low++, high--);
            }
        }
        sort(values, from, high + 1, checkCancelled);
        sort(values, low, to, checkCancelled);
    }
}
