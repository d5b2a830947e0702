package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Edges grouped by one end, in compressed sparse rows. Rows are in the order of their keys, and the edges of a row in
 * the order of their targets. Finding a key's row takes O(1) where keys are dense, and else O(log rows).
 */
public final class Adjacency {
    /** The row or the position of nothing. */
    public static final int NONE = -1;

    private final int[] keys;
    private final int[] starts;
    private final int[] targets;

    /** Empty where every degree is 1. */
    private final double[] degrees;

    /** One bit for each id up to the last key; empty where that would outweigh the keys. */
    private final long[] present;

    /** For each word of {@link #present}, the number of keys before it. */
    private final int[] before;

    private Adjacency(int[] keys, int[] starts, int[] targets, double[] degrees) {
        this.keys = keys;
        this.starts = starts;
        this.targets = targets;
        this.degrees = degrees;
        int words = keys.length == 0 ? 0 : keys[keys.length - 1] / Long.SIZE + 1;
        present = new long[words <= keys.length ? words : 0];
        before = new int[present.length];
        if (present.length > 0) {
            for (int key : keys) {
                present[key / Long.SIZE] |= 1L << key;
            }
            for (int word = 1; word < words; word++) {
                before[word] = before[word - 1] + Long.bitCount(present[word - 1]);
            }
        }
    }

    /** One edge as a number that sorts by key and then by target. */
    static long pair(int key, int target) {
        return ((long) key << Integer.SIZE) | target;
    }

    /** From distinct {@link #pair}s in ascending order, and their degrees, which may be left empty if all are 1. */
    static Adjacency of(long[] pairs, double[] degrees) {
        IntList keys = new IntArrayList();
        IntList starts = new IntArrayList();
        int[] targets = new int[pairs.length];
        for (int position = 0; position < pairs.length; position++) {
            int key = (int) (pairs[position] >>> Integer.SIZE);
            if (keys.isEmpty() || keys.getInt(keys.size() - 1) != key) {
                keys.add(key);
                starts.add(position);
            }
            targets[position] = (int) pairs[position];
        }
        starts.add(pairs.length);
        return new Adjacency(keys.toIntArray(), starts.toIntArray(), targets, degrees);
    }

    /** The same edges, grouped by their other end. */
    Adjacency reversed() {
        long[] pairs = new long[targets.length];
        for (int row = 0; row < keys.length; row++) {
            for (int position = starts[row]; position < starts[row + 1]; position++) {
                pairs[position] = pair(targets[position], keys[row]);
            }
        }
        Arrays.sort(pairs);
        Adjacency reversed = of(pairs, new double[degrees.length]);
        if (degrees.length > 0) {
            int[] next = reversed.starts.clone();
            for (int position = 0; position < targets.length; position++) {
                reversed.degrees[next[reversed.row(targets[position])]++] = degrees[position];
            }
        }
        return reversed;
    }

    /** The same edges under new ids, which must keep the order of the old. */
    Adjacency renumbered(IntUnaryOperator newKey, IntUnaryOperator newTarget) {
        return new Adjacency(
                Arrays.stream(keys).map(newKey).toArray(),
                starts,
                Arrays.stream(targets).map(newTarget).toArray(),
                degrees);
    }

    public int rows() {
        return keys.length;
    }

    public int key(int row) {
        return keys[row];
    }

    /** The row of a key that is not negative, or {@link #NONE}. */
    public int row(int key) {
        if (present.length == 0) {
            return Math.max(NONE, Arrays.binarySearch(keys, key));
        }
        int word = key >>> 6;
        long bit = 1L << key;
        if (word >= present.length || (present[word] & bit) == 0) {
            return NONE;
        }
        return before[word] + Long.bitCount(present[word] & (bit - 1));
    }

    /** The position of the row's first edge. */
    public int start(int row) {
        return starts[row];
    }

    /** The position after the row's last edge. */
    public int end(int row) {
        return starts[row + 1];
    }

    public int target(int position) {
        return targets[position];
    }

    public double degree(int position) {
        return degrees.length == 0 ? 1 : degrees[position];
    }

    /** Whether it holds no degrees, so that each is 1. */
    public boolean isCrisp() {
        return degrees.length == 0;
    }

    /** The row's targets, as a set that answers in O(1). */
    public BitSet targets(int row) {
        BitSet set = new BitSet(targets[starts[row + 1] - 1] + 1);
        for (int position = starts[row]; position < starts[row + 1]; position++) {
            set.set(targets[position]);
        }
        return set;
    }

    /** The position of an edge, or {@link #NONE}. */
    public int position(int key, int target) {
        int row = row(key);
        return row == NONE ? NONE : Math.max(NONE, Arrays.binarySearch(targets, starts[row], starts[row + 1], target));
    }

    public int size() {
        return targets.length;
    }

    long bytes() {
        return (long) Integer.BYTES * ((long) keys.length + starts.length + targets.length + before.length)
                + (long) Long.BYTES * ((long) degrees.length + present.length);
    }
}
