package org.furql.internal.store.column;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Distinct ids in ascending order, which number the rows of an {@link Adjacency}. Finding an id's row takes O(1): by a
 * subtraction where the ids have no gaps, by a bit's rank where they are dense, and else by hashing.
 */
final class RowKeys {
    static final int NONE = -1;

    private final int count;
    private final int first;

    /** Empty where the ids have no gaps. */
    private final Ints keys;

    /** For each 32 ids from the first on: a bit for each that is a key, and then the number of keys before them. */
    private final Ints ranks;

    /** In place of those, an open-addressed table of rows plus 1. */
    private final Ints hashed;

    private RowKeys(int count, int first, Ints keys, Ints ranks, Ints hashed) {
        this.count = count;
        this.first = first;
        this.keys = keys;
        this.ranks = ranks;
        this.hashed = hashed;
    }

    RowKeys(SectionReader in) {
        this(in.number(), in.number(), in.ints(), in.ints(), in.ints());
    }

    void write(SectionWriter out) {
        out.number(count);
        out.number(first);
        out.ints(keys);
        out.ints(ranks);
        out.ints(hashed);
    }

    static RowKeys range(int first, int count) {
        return new RowKeys(count, first, Ints.NONE, Ints.NONE, Ints.NONE);
    }

    static RowKeys of(Ints keys, Room room) {
        int count = keys.size();
        int first = count == 0 ? 0 : keys.get(0);
        int span = count == 0 ? 0 : keys.get(count - 1) - first + 1;
        if (span == count) {
            return range(first, count);
        }
        int words = (span - 1) / Integer.SIZE + 1;
        if (words <= count) {
            return new RowKeys(count, first, keys, ranks(keys, words, room), Ints.NONE);
        }
        Ints hashed = room.ints(HashCommon.nextPowerOfTwo(2 * count + 1));
        RowKeys sparse = new RowKeys(count, first, keys, Ints.NONE, hashed);
        for (int row = 0; row < count; row++) {
            hashed.set(sparse.placeOf(keys.get(row)), row + 1);
        }
        return sparse;
    }

    private static Ints ranks(Ints keys, int words, Room room) {
        Ints ranks = room.ints(2 * words);
        int first = keys.get(0);
        for (int row = 0; row < keys.size(); row++) {
            int offset = keys.get(row) - first;
            if (ranks.getAndAdd(2 * (offset >>> 5), 1 << offset) == 0) {
                ranks.set(2 * (offset >>> 5) + 1, row);
            }
        }
        return ranks;
    }

    private int placeOf(int key) {
        int mask = hashed.size() - 1;
        int place = HashCommon.mix(key) & mask;
        while (hashed.get(place) != 0 && keys.get(hashed.get(place) - 1) != key) {
            place = (place + 1) & mask;
        }
        return place;
    }

    int count() {
        return count;
    }

    int key(int row) {
        return keys.size() == 0 ? first + row : keys.get(row);
    }

    int row(int key) {
        int offset = key - first;
        if (offset < 0) {
            return NONE;
        } else if (keys.size() == 0) {
            return offset < count ? offset : NONE;
        } else if (ranks.size() == 0) {
            return hashed.get(placeOf(key)) - 1;
        }
        int place = 2 * (offset >>> 5);
        return place < ranks.size() ? rank(offset, ranks.get(place), ranks.get(place + 1)) : NONE;
    }

    private static int rank(int offset, int bits, int keysBefore) {
        // All bits are set, which is NONE, where the key's own is not.
        return (keysBefore + Integer.bitCount(bits & ((1 << offset) - 1))) | ((bits >>> offset & 1) - 1);
    }

    /** The rows of a range of keys, each at its own place in another array. */
    void rows(int[] some, int from, int until, int[] into) {
        int[] words = ranks.inHeap();
        if (keys.size() == 0) {
            int last = count - 1;
            for (int i = from; i < until; i++) {
                int offset = some[i] - first;
                into[i] = offset | ((offset | (last - offset)) >> 31);
            }
        } else if (words != null && ranks.size() > 0) {
            int size = ranks.size();
            for (int i = from; i < until; i++) {
                int offset = some[i] - first;
                int inside = (2 * (offset >>> 5) - size) >> 31;
                int place = 2 * (offset >>> 5) & inside;
                into[i] = rank(offset, words[place] & inside, words[place + 1]);
            }
        } else {
            for (int i = from; i < until; i++) {
                into[i] = row(some[i]);
            }
        }
    }

    /** The number of keys below this one. */
    int rowsBefore(int key) {
        if (keys.size() == 0) {
            return (int) Math.max(0, Math.min(count, (long) key - first));
        }
        int found = keys.search(0, count, key);
        return found < 0 ? -found - 1 : found;
    }

    long heapBytes() {
        return keys.heapBytes() + ranks.heapBytes() + hashed.heapBytes();
    }
}
