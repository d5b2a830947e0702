package org.furql.internal.batch;

import java.util.Arrays;

/**
 * Numbers the distinct rows of some columns from 0, in the order in which they come. Two ints make one long key, so the
 * first two columns are numbered together, then that number with the third, and so on.
 */
public final class GroupByHash {
    private final int width;
    private final LongIds[] levels;

    public GroupByHash(int width) {
        this.width = width;
        levels = new LongIds[Math.max(1, width - 1)];
        Arrays.setAll(levels, level -> new LongIds());
    }

    public int size() {
        return levels[levels.length - 1].size();
    }

    /** Gives each row's number. A new one gets the former {@link #size}. */
    public void add(int[][] columns, int count, int[] groups) {
        int[] first = firstColumn(columns, count, groups);
        for (int level = 0; level < levels.length; level++) {
            LongIds ids = levels[level];
            int[] high = level == 0 ? first : groups;
            int[] low = width > 1 ? columns[level + 1] : high;
            long latest = Long.MIN_VALUE;
            int group = 0;
            for (int row = 0; row < count; row++) {
                long key = key(high[row], low[row]);
                if (key != latest) {
                    latest = key;
                    group = ids.add(key);
                }
                groups[row] = group;
            }
        }
    }

    /** Gives each row's number, or {@link LongIds#NONE}. */
    public void find(int[][] columns, int count, int[] groups) {
        int[] first = firstColumn(columns, count, groups);
        for (int level = 0; level < levels.length; level++) {
            LongIds ids = levels[level];
            int[] high = level == 0 ? first : groups;
            int[] low = width > 1 ? columns[level + 1] : high;
            for (int row = 0; row < count; row++) {
                groups[row] = ids.find(key(high[row], low[row]));
            }
        }
    }

    /** Without columns, all rows are one group. */
    private int[] firstColumn(int[][] columns, int count, int[] groups) {
        if (width > 0) {
            return columns[0];
        }
        Arrays.fill(groups, 0, count, 0);
        return groups;
    }

    /** Keys are in the order of their rows, also where a cell is {@link Batch#UNBOUND}. */
    private static long key(int high, int low) {
        return (long) high << Integer.SIZE | (low + 1);
    }

    /** A cell of a group's row. */
    public int cell(int group, int column) {
        int id = group;
        int level = levels.length - 1;
        for (; level > 0 && level >= column; level--) {
            id = (int) (levels[level].key(id) >> Integer.SIZE);
        }
        long key = levels[level].key(id);
        return column == 0 ? (int) (key >> Integer.SIZE) : (int) key - 1;
    }

    public void clear() {
        for (LongIds level : levels) {
            level.clear();
        }
    }

    public long bytes() {
        long bytes = 0;
        for (LongIds level : levels) {
            bytes += level.bytes();
        }
        return bytes;
    }
}
