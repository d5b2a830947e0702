package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Edges grouped by one end, in compressed sparse rows. Rows are in the order of their keys, and the edges of a row in
 * the order of their targets. Finding a key's row takes O(1): by a bit's rank where keys are dense, and else by
 * hashing.
 */
public final class Adjacency {
    /** The row or the position of nothing. */
    public static final int NONE = -1;

    static final Adjacency EMPTY = new Builder(0).build();

    final int[] keys;
    final int[] starts;
    final int[] targets;

    /** Empty where every degree is 1. */
    final double[] degrees;

    /** One bit for each id up to the last key; empty where that would outweigh the keys. */
    private final long[] present;

    /** For each word of {@link #present}, the number of keys before it. */
    private final int[] before;

    /** In place of those two, an open-addressed table of rows plus 1. */
    private final int[] hashed;

    Adjacency(int[] keys, int[] starts, int[] targets, double[] degrees) {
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
        hashed = new int[present.length > 0 ? 0 : HashCommon.nextPowerOfTwo(2 * keys.length + 1)];
        for (int row = 0; row < keys.length && present.length == 0; row++) {
            hashed[placeOf(keys[row])] = row + 1;
        }
    }

    private int placeOf(int key) {
        int mask = hashed.length - 1;
        int place = HashCommon.mix(key) & mask;
        while (hashed[place] != 0 && keys[hashed[place] - 1] != key) {
            place = (place + 1) & mask;
        }
        return place;
    }

    /** One edge as a number that sorts by key and then by target. */
    static long pair(int key, int target) {
        return ((long) key << Integer.SIZE) | target;
    }

    /** From distinct {@link #pair}s in ascending order, and their degrees, which may be left empty if all are 1. */
    static Adjacency of(long[] pairs, double[] degrees) {
        Builder out = new Builder(pairs.length);
        for (int position = 0; position < pairs.length; position++) {
            out.add(
                    (int) (pairs[position] >>> Integer.SIZE),
                    (int) pairs[position],
                    degrees.length == 0 ? 1 : degrees[position]);
        }
        return out.build();
    }

    /** Takes distinct edges in their order, at most as many as it was made for. */
    static final class Builder {
        private final IntList keys = new IntArrayList();
        private final IntList starts = new IntArrayList();
        private final int[] targets;
        private double[] degrees = {};
        private int lastKey = NONE;
        private int size;

        private Builder(int most) {
            targets = new int[most];
        }

        void add(int key, int target, double degree) {
            if (key != lastKey) {
                keys.add(key);
                starts.add(size);
                lastKey = key;
            }
            if (degree != 1) {
                if (degrees.length == 0) {
                    degrees = new double[targets.length];
                    Arrays.fill(degrees, 1);
                }
                degrees[size] = degree;
            }
            targets[size++] = target;
        }

        private Adjacency build() {
            starts.add(size);
            boolean full = size == targets.length;
            return new Adjacency(
                    keys.toIntArray(),
                    starts.toIntArray(),
                    full ? targets : Arrays.copyOf(targets, size),
                    full || degrees.length == 0 ? degrees : Arrays.copyOf(degrees, size));
        }
    }

    /** Makes at most one edge of each, and keeps their order. */
    @FunctionalInterface
    interface Mapper {
        void map(int key, int target, int position, Builder out);
    }

    Adjacency mapped(Mapper mapper) {
        Builder out = new Builder(size());
        for (int row = 0; row < keys.length; row++) {
            for (int position = starts[row]; position < starts[row + 1]; position++) {
                mapper.map(keys[row], targets[position], position, out);
            }
        }
        return out.build();
    }

    /** The same edges, grouped by their other end. */
    Adjacency reversed(Runnable checkCancelled) {
        LongArrayList pairs = new LongArrayList(size());
        for (int row = 0; row < keys.length; row++) {
            for (int position = starts[row]; position < starts[row + 1]; position++) {
                pairs.add(pair(targets[position], keys[row]));
            }
        }
        Adjacency crisp = of(LongSort.distinct(pairs, checkCancelled), new double[0]);
        if (isCrisp()) {
            return crisp;
        }
        checkCancelled.run();
        double[] moved = new double[size()];
        int[] next = crisp.starts.clone();
        for (int position = 0; position < targets.length; position++) {
            moved[next[crisp.row(targets[position])]++] = degrees[position];
        }
        return new Adjacency(crisp.keys, crisp.starts, crisp.targets, moved);
    }

    /** The same edges under new ids, which must keep the order of the old. */
    Adjacency renumbered(IntUnaryOperator newKey, IntUnaryOperator newTarget) {
        return new Adjacency(renumbered(keys, newKey), starts, renumbered(targets, newTarget), degrees);
    }

    private static int[] renumbered(int[] ids, IntUnaryOperator newId) {
        int[] renumbered = new int[ids.length];
        for (int i = 0; i < ids.length; i++) {
            renumbered[i] = newId.applyAsInt(ids[i]);
        }
        return renumbered;
    }

    public int rows() {
        return keys.length;
    }

    public int key(int row) {
        return keys[row];
    }

    /** The key of the edge at a position, in O(log rows). */
    int keyAt(int position) {
        int found = Arrays.binarySearch(starts, position);
        return keys[found >= 0 ? found : -found - 2];
    }

    /** The row of a key that is not negative, or {@link #NONE}. */
    public int row(int key) {
        if (present.length == 0) {
            return hashed[placeOf(key)] - 1;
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
        return isOneToARow() ? row : starts[row];
    }

    /** The position after the row's last edge. */
    public int end(int row) {
        return isOneToARow() ? row + 1 : starts[row + 1];
    }

    /** As with most properties. It spares the hot loops a read from memory. */
    private boolean isOneToARow() {
        return keys.length == targets.length;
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
        return row == NONE ? NONE : Math.max(NONE, Arrays.binarySearch(targets, start(row), end(row), target));
    }

    public int size() {
        return targets.length;
    }

    long bytes() {
        return (long) Integer.BYTES
                        * ((long) keys.length + starts.length + targets.length + before.length + hashed.length)
                + (long) Long.BYTES * ((long) degrees.length + present.length);
    }
}
