package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.furql.internal.row.Row;

/** For each row that others are merged into, the annotations that any of those touched. */
final class MergedMarks {
    private final Int2ObjectOpenHashMap<IntSet> byRow = new Int2ObjectOpenHashMap<>();

    void add(int row, int[] marks) {
        for (int mark : marks) {
            byRow.computeIfAbsent(row, absent -> new IntOpenHashSet()).add(mark);
        }
    }

    /** In ascending order. */
    int[] of(int row) {
        return byRow.containsKey(row) ? byRow.get(row).intStream().sorted().toArray() : Row.UNMARKED;
    }
}
