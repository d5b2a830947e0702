package org.furql.internal.row;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers distinct tuples of ints from 0, in the order in which they come. An open-addressed table on flat arrays. */
public final class Tuples {
    /** The number of no tuple. */
    public static final int NONE = -1;

    private final int width;
    private int[] cells;

    /**
     * A tuple's hash above its number plus 1, or 0 where the place is free. With the hash at hand, neither probing nor
     * growing reads the cells of other tuples, which in a large table are not in the processor's cache.
     */
    private long[] table;

    private int size;

    public Tuples(int width) {
        this(width, 0);
    }

    /** With room for so many before it must grow. */
    public Tuples(int width, int expected) {
        this.width = width;
        int room = HashCommon.nextPowerOfTwo(Math.max(8, expected + 1));
        this.table = new long[2 * room];
        this.cells = new int[room * width];
    }

    /** The most that a tuple takes, with its share of the free room. */
    public long bytesPerTuple() {
        return 4L * Long.BYTES + 2L * Integer.BYTES * width;
    }

    public int size() {
        return size;
    }

    public int get(int tuple, int column) {
        return cells[tuple * width + column];
    }

    /** The tuple's number, or {@link #NONE}. */
    public int find(int[] tuple) {
        return (int) table[placeOf(tuple, hash(tuple))] - 1;
    }

    /** The tuple's number, which is the former {@link #size} if it is new. */
    public int add(int[] tuple) {
        int hash = hash(tuple);
        int place = placeOf(tuple, hash);
        if (table[place] != 0) {
            return (int) table[place] - 1;
        }
        for (int i = 0; i < width; i++) {
            cells[size * width + i] = tuple[i];
        }
        table[place] = ((long) hash << Integer.SIZE) | ++size;
        if (2 * size >= table.length) {
            grow();
        }
        return size - 1;
    }

    /** For tuples of one column, no two have the same. */
    private int hash(int[] tuple) {
        int hash = 0;
        for (int i = 0; i < width; i++) {
            hash = HashCommon.mix(hash + tuple[i]);
        }
        return hash;
    }

    private int placeOf(int[] tuple, int hash) {
        int mask = table.length - 1;
        int place = hash & mask;
        while (table[place] != 0 && !holds(table[place], tuple, hash)) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private boolean holds(long entry, int[] tuple, int hash) {
        return (int) (entry >>> Integer.SIZE) == hash && (width == 1 || is((int) entry - 1, tuple));
    }

    /** Whether that is the tuple's number. */
    public boolean is(int number, int[] tuple) {
        for (int i = 0; i < width; i++) {
            if (cells[number * width + i] != tuple[i]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        cells = Arrays.copyOf(cells, Math.multiplyExact(table.length, width));
        long[] entries = table;
        table = new long[Math.multiplyExact(2, entries.length)];
        int mask = table.length - 1;
        for (long entry : entries) {
            if (entry != 0) {
                int place = (int) (entry >>> Integer.SIZE) & mask;
                while (table[place] != 0) {
                    place = (place + 1) & mask;
                }
                table[place] = entry;
            }
        }
    }
}
