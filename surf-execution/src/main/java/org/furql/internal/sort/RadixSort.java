package org.furql.internal.sort;

import java.util.Arrays;
import org.furql.internal.batch.CountingSort;
import org.furql.internal.batch.LongIds;

/**
 * Sorts positions by long keys, and keeps the order of ties, in O(n). Few different keys, as degrees often are, take
 * one pass.
 */
public final class RadixSort {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private RadixSort() {}

    /** All positions, in the order of their keys. */
    public static int[] order(long[] keys) {
        int[] positions = new int[keys.length];
        boolean ascending = true;
        for (int position = 0; position < keys.length; position++) {
            positions[position] = position;
            ascending &= position == 0 || keys[position - 1] <= keys[position];
        }
        return ascending ? positions : reorder(positions, keys);
    }

    /** The same, with ties in an earlier order of all positions. */
    static int[] reorder(int[] earlier, long[] keys) {
        int[] numbers = new int[keys.length];
        LongIds distinct = new LongIds();
        for (int position = 0; position < keys.length; position++) {
            numbers[position] = distinct.add(keys[position]);
            if (distinct.size() > DIGITS) {
                return byDigits(earlier, keys, numbers);
            }
        }
        if (distinct.size() <= 1) {
            return earlier;
        }
        long[] ascending = new long[distinct.size()];
        Arrays.setAll(ascending, distinct::key);
        Arrays.sort(ascending);
        int[] ranks = new int[ascending.length];
        Arrays.setAll(ranks, id -> Arrays.binarySearch(ascending, distinct.key(id)));
        for (int position = 0; position < numbers.length; position++) {
            numbers[position] = ranks[numbers[position]];
        }
        return CountingSort.reorder(earlier, numbers, CountingSort.starts(numbers, numbers.length, ranks.length));
    }

    private static int[] byDigits(int[] earlier, long[] keys, int[] digits) {
        long varying = 0;
        for (long key : keys) {
            varying |= key ^ keys[0];
        }
        int[] order = earlier;
        for (int shift = Long.numberOfTrailingZeros(varying);
                shift < Long.SIZE && varying >>> shift != 0;
                shift += DIGIT_BITS) {
            for (int position = 0; position < keys.length; position++) {
                digits[position] = (int) ((keys[position] ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
            }
            order = CountingSort.reorder(order, digits, CountingSort.starts(digits, digits.length, DIGITS));
        }
        return order;
    }

    /** A key that is in the order of a double which is not NaN. Both zeros have the same. */
    static long keyOf(double number) {
        long bits = Double.doubleToRawLongBits(number + 0.0);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
