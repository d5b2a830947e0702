package org.furql.internal.batch;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Numbers distinct longs from 0, in the order in which they come. While they come in ascending order, as they do from a
 * scan, it only compares each with the last. Its open-addressed table is built at the first that does not.
 */
public final class LongIds {
    /** The number of no key. */
    public static final int NONE = -1;

    private static final int FIRST_ROOM = 16;
    private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

    private long[] keys = new long[FIRST_ROOM];

    /** A key's number plus 1, or 0 where the place is free. */
    private int[] table = {};

    private int shift;
    private boolean hashed;
    private int size;

    public int size() {
        return size;
    }

    public long key(int id) {
        return keys[id];
    }

    /** The key's number, which is the former {@link #size} if it is new. */
    public int add(long key) {
        if (!hashed) {
            if (size == 0 || key > keys[size - 1]) {
                return append(key);
            } else if (key == keys[size - 1]) {
                return size - 1;
            }
            hash();
        }
        int place = placeOf(key);
        if (table[place] != 0) {
            return table[place] - 1;
        }
        table[place] = 1 + append(key);
        if (2 * size > table.length) {
            hash();
        }
        return size - 1;
    }

    /** The key's number, or {@link #NONE}. */
    public int find(long key) {
        if (!hashed) {
            hash();
        }
        return table[placeOf(key)] - 1;
    }

    private int append(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, Math.multiplyExact(2, size));
        }
        keys[size] = key;
        return size++;
    }

    private int placeOf(long key) {
        int[] places = table;
        int place = (int) (((key ^ (key >>> 29)) * GOLDEN_RATIO) >>> shift);
        while (places[place] != 0 && keys[places[place] - 1] != key) {
            place = (place + 1) & (places.length - 1);
        }
        return place;
    }

    /** Builds the table, with room for more keys. */
    private void hash() {
        int room = HashCommon.nextPowerOfTwo(Math.multiplyExact(3, Math.max(FIRST_ROOM, size)));
        if (table.length < room) {
            table = new int[room];
            shift = Long.SIZE - Integer.numberOfTrailingZeros(room);
        } else if (hashed) {
            return;
        }
        hashed = true;
        for (int id = 0; id < size; id++) {
            table[placeOf(keys[id])] = id + 1;
        }
    }

    /** Forgets all keys. It keeps its room for as many again, but not for far more. */
    public void clear() {
        if (keys.length > 16 * Math.max(size, FIRST_ROOM * FIRST_ROOM)) {
            keys = new long[FIRST_ROOM];
            table = new int[0];
        } else if (hashed) {
            Arrays.fill(table, 0);
        }
        hashed = false;
        size = 0;
    }

    /** What its keys take, with their share of the free room. */
    public long bytes() {
        return (long) size * (2L * Long.BYTES + 4L * Integer.BYTES);
    }
}
