package org.furql.internal.store.column;

import java.util.function.IntUnaryOperator;

/**
 * Edges grouped by one end, in compressed sparse rows. Rows are in the order of their keys, and the edges of a row in
 * the order of their targets.
 */
public final class Adjacency {
    /** The row or the position of nothing. */
    public static final int NONE = RowKeys.NONE;

    public static final Adjacency EMPTY = new Adjacency(RowKeys.range(0, 0), Ints.NONE, Ints.NONE, Doubles.NONE);

    private final RowKeys keys;

    /** Empty where each row has one edge, as with most properties. */
    private final Ints starts;

    private final Ints targets;

    /** Empty where every degree is 1. */
    private final Doubles degrees;

    private final boolean oneToARow;
    private final boolean crisp;

    Adjacency(RowKeys keys, Ints starts, Ints targets, Doubles degrees) {
        this.keys = keys;
        this.oneToARow = keys.count() == targets.size();
        this.starts = oneToARow ? Ints.NONE : starts;
        this.targets = targets;
        this.degrees = degrees;
        this.crisp = degrees.size() == 0;
    }

    /** The starts have one more entry than the keys, which is the number of edges. */
    public static Adjacency of(Ints keys, Ints starts, Ints targets, Doubles degrees, Room room) {
        return new Adjacency(RowKeys.of(keys, room), starts, targets, degrees);
    }

    public Adjacency(SectionReader in) {
        this(new RowKeys(in), in.ints(), in.ints(), in.doubles());
    }

    public void write(SectionWriter out) {
        keys.write(out);
        out.ints(starts);
        out.ints(targets);
        out.doubles(degrees);
    }

    /** One edge as a number that sorts by key and then by target. */
    public static long pair(int key, int target) {
        return ((long) key << Integer.SIZE) | target;
    }

    /** From distinct {@link #pair}s in ascending order. */
    public static Adjacency of(long[] pairs) {
        AdjacencyBuilder out = new AdjacencyBuilder(pairs.length, Room.HEAP);
        for (long pair : pairs) {
            out.add((int) (pair >>> Integer.SIZE), (int) pair, 1);
        }
        return out.build();
    }

    /** The same edges, with a degree for each position. */
    public Adjacency withDegrees(Doubles newDegrees) {
        return new Adjacency(keys, starts, targets, newDegrees);
    }

    /** The edges of {@code reversed}, which are these grouped by their other end, with the degrees of these. */
    public Adjacency degreesMovedTo(Adjacency reversed, Room room) {
        if (crisp) {
            return reversed;
        }
        Doubles moved = room.doubles(size());
        Ints taken = room.ints(reversed.rows());
        for (int position = 0; position < size(); position++) {
            int row = reversed.row(target(position));
            moved.set(reversed.start(row) + taken.getAndAdd(row, 1), degrees.get(position));
        }
        return reversed.withDegrees(moved);
    }

    /** Makes at most one edge of each, and keeps their order. */
    @FunctionalInterface
    public interface Mapper {
        void map(int key, int target, int position, AdjacencyBuilder out);
    }

    public Adjacency mapped(Room room, Mapper mapper) {
        AdjacencyBuilder out = new AdjacencyBuilder(size(), room);
        for (int row = 0; row < rows(); row++) {
            int key = key(row);
            for (int position = start(row), end = end(row); position < end; position++) {
                mapper.map(key, target(position), position, out);
            }
        }
        return out.build();
    }

    /** The same edges, grouped by their other end. */
    public Adjacency reversed(Room room) {
        Ints sources = room.ints(size());
        for (int row = 0; row < rows(); row++) {
            int key = key(row);
            for (int position = start(row), end = end(row); position < end; position++) {
                sources.set(position, key);
            }
        }
        return degreesMovedTo(SortPairs.of(targets, sources, room), room);
    }

    /** The same edges under new ids, which must keep the order of the old. */
    public Adjacency renumbered(IntUnaryOperator newKey, IntUnaryOperator newTarget) {
        int[] newKeys = new int[rows()];
        for (int row = 0; row < newKeys.length; row++) {
            newKeys[row] = newKey.applyAsInt(key(row));
        }
        int[] newTargets = new int[size()];
        for (int position = 0; position < newTargets.length; position++) {
            newTargets[position] = newTarget.applyAsInt(target(position));
        }
        return of(Ints.of(newKeys), starts, Ints.of(newTargets), degrees, Room.HEAP);
    }

    public int rows() {
        return keys.count();
    }

    public int key(int row) {
        return keys.key(row);
    }

    /** The key of the edge at a position, in O(log rows). */
    public int keyAt(int position) {
        int found = oneToARow ? position : starts.search(0, starts.size(), position);
        return key(found >= 0 ? found : -found - 2);
    }

    /** The row of a key that is not negative, or {@link #NONE}. */
    public int row(int key) {
        return keys.row(key);
    }

    /** The position of the row's first edge. */
    public int start(int row) {
        return oneToARow ? row : starts.get(row);
    }

    /** The position after the row's last edge. */
    public int end(int row) {
        return oneToARow ? row + 1 : starts.get(row + 1);
    }

    public int target(int position) {
        return targets.get(position);
    }

    public double degree(int position) {
        return crisp ? 1 : degrees.get(position);
    }

    /** Whether it holds no degrees, so that each is 1. */
    public boolean isCrisp() {
        return crisp;
    }

    /** For some keys, where their edges start and end. A key without edges gets an empty range. */
    public void ranges(int[] someKeys, int from, int until, int[] firsts, int[] ends) {
        keys.rows(someKeys, from, until, firsts);
        if (oneToARow) {
            for (int i = from; i < until; i++) {
                ends[i] = firsts[i] + 1 + (firsts[i] >> 31);
            }
            return;
        }
        for (int i = from; i < until; i++) {
            int row = firsts[i];
            int missing = row >> 31;
            firsts[i] = starts.get(row & ~missing);
            ends[i] = starts.get(row + 1);
        }
    }

    /** Narrows some {@link #ranges} each to the one edge that has its target, or to none. */
    public void narrow(int[] someTargets, int from, int until, int[] firsts, int[] ends) {
        for (int i = from; i < until; i++) {
            int position = SortedRanges.lowerBound(targets, firsts[i], ends[i], someTargets[i]);
            firsts[i] = position;
            ends[i] = position + (position < ends[i] && targets.get(position) == someTargets[i] ? 1 : 0);
        }
    }

    /** Whether each key has exactly one edge. */
    public boolean isFunctional() {
        return oneToARow;
    }

    /** A range of its targets, for intersections that find up to so many at a time. */
    public SortedRanges.Range newRange(int capacity) {
        return new SortedRanges.Range(targets, capacity);
    }

    /** Copies the targets at some positions into an array, from an offset on. */
    public void gatherTargets(int[] positions, int count, int[] into, int at) {
        targets.gather(positions, count, into, at);
    }

    /** The same for degrees. It must not be crisp. */
    public void gatherDegrees(int[] positions, int count, double[] into) {
        degrees.gather(positions, count, into);
    }

    /** The position of an edge, or {@link #NONE}. */
    public int position(int key, int target) {
        int row = row(key);
        return row == NONE ? NONE : Math.max(NONE, targets.search(start(row), end(row), target));
    }

    /** The position of the first edge that does not come before this one. */
    public int placeFor(int key, int target) {
        int row = row(key);
        if (row == NONE) {
            return start(keys.rowsBefore(key));
        }
        int found = targets.search(start(row), end(row), target);
        return found < 0 ? -found - 1 : found;
    }

    public void copyTargets(int from, int[] into, int at, int count) {
        targets.copyTo(from, into, at, count);
    }

    /** It must not be crisp. */
    public void copyDegrees(int from, double[] into, int at, int count) {
        degrees.copyTo(from, into, at, count);
    }

    public int size() {
        return targets.size();
    }

    /** What its arrays take of the heap. */
    public long bytes() {
        return keys.heapBytes() + starts.heapBytes() + targets.heapBytes() + degrees.heapBytes();
    }
}
