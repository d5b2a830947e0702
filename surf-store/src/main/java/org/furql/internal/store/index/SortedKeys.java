package org.furql.internal.store.index;

import java.util.Arrays;

/** Numbers keys by their order. Where they are evenly spread, finding one takes O(1), at 9 bytes for each. */
final class SortedKeys {
    static final int ABSENT = -1;

    private static final int PER_BUCKET = 4;

    private final long[] keys;
    private final int shift;

    /** Where the keys of each stretch of {@code 1 << shift} values start. */
    private final int[] starts;

    /** The keys are distinct and in ascending order. */
    SortedKeys(long[] keys) {
        this.keys = keys;
        long range = keys.length == 0 ? 0 : keys[keys.length - 1] - keys[0];
        shift = Math.max(0, Long.numberOfLeadingZeros(keys.length / PER_BUCKET + 1) - Long.numberOfLeadingZeros(range));
        starts = new int[(int) (range >>> shift) + 2];
        for (long key : keys) {
            starts[bucket(key) + 1]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
    }

    int size() {
        return keys.length;
    }

    long key(int number) {
        return keys[number];
    }

    /** The key's number, or {@link #ABSENT}. */
    int number(long key) {
        if (keys.length == 0 || key < keys[0] || key > keys[keys.length - 1]) {
            return ABSENT;
        }
        int bucket = bucket(key);
        return Math.max(ABSENT, Arrays.binarySearch(keys, starts[bucket], starts[bucket + 1], key));
    }

    private int bucket(long key) {
        return (int) ((key - keys[0]) >>> shift);
    }
}
