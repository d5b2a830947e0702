package org.furql.internal.batch;

/** Sorts positions by small numbers, and keeps the order of those that have the same: O(n + range). */
public final class CountingSort {
    private CountingSort() {}

    /** For each number below the range, where its positions start in the sorted order. The last entry is the count. */
    public static int[] starts(int[] numbers, int count, int range) {
        int[] starts = new int[range + 1];
        for (int position = 0; position < count; position++) {
            starts[numbers[position] + 1]++;
        }
        for (int number = 0; number < range; number++) {
            starts[number + 1] += starts[number];
        }
        return starts;
    }

    /** All positions, in the order of their numbers. */
    public static int[] order(int[] numbers, int[] starts) {
        int[] next = starts.clone();
        int[] order = new int[starts[starts.length - 1]];
        for (int position = 0; position < order.length; position++) {
            order[next[numbers[position]]++] = position;
        }
        return order;
    }

    /** The same, with ties in an earlier order of all positions. */
    public static int[] reorder(int[] earlier, int[] numbers, int[] starts) {
        int[] next = starts.clone();
        int[] order = new int[earlier.length];
        for (int position : earlier) {
            order[next[numbers[position]]++] = position;
        }
        return order;
    }
}
