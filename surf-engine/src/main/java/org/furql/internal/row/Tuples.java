package org.furql.internal.row;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Numbers distinct tuples of ints from 0, in the order in which they come. An open-addressed table on flat arrays. */
public final class Tuples {
    /** The number of no tuple. */
    public static final int NONE = -1;

    private final int width;
    private int[] cells;

    /** A tuple's number plus 1, or 0 where the place is free. */
    private int[] table = new int[16];

    private int size;

    public Tuples(int width) {
        this.width = width;
        this.cells = new int[8 * width];
    }

    public int size() {
        return size;
    }

    public int get(int tuple, int column) {
        return cells[tuple * width + column];
    }

    /** The tuple's number, or {@link #NONE}. */
    public int find(int[] tuple) {
        return table[placeOf(tuple, 0)] - 1;
    }

    /** The tuple's number, which is the former {@link #size} if it is new. */
    public int add(int[] tuple) {
        int place = placeOf(tuple, 0);
        if (table[place] != 0) {
            return table[place] - 1;
        }
        System.arraycopy(tuple, 0, cells, size * width, width);
        table[place] = ++size;
        if (2 * size >= table.length) {
            grow();
        }
        return size - 1;
    }

    private int placeOf(int[] source, int offset) {
        int hash = 0;
        for (int i = 0; i < width; i++) {
            hash = HashCommon.mix(hash + source[offset + i]);
        }
        int mask = table.length - 1;
        int place = hash & mask;
        while (table[place] != 0 && !holds(table[place] - 1, source, offset)) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private boolean holds(int tuple, int[] source, int offset) {
        for (int i = 0; i < width; i++) {
            if (cells[tuple * width + i] != source[offset + i]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        cells = Arrays.copyOf(cells, Math.multiplyExact(table.length, width));
        table = new int[Math.multiplyExact(2, table.length)];
        for (int tuple = 0; tuple < size; tuple++) {
            table[placeOf(cells, tuple * width)] = tuple + 1;
        }
    }
}
