package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furql.internal.batch.Lineage;
import org.jspecify.annotations.Nullable;

/** For each row that others are merged into, the annotations that any of those touched. */
final class MergedMarks {
    private static final int FIRST_ROOM = 8;

    /** By row, up to the last that has any. A mark may be there several times until its list is tidied. */
    private final List<@Nullable IntArrayList> byRow = new ArrayList<>();

    private int[] lastMarks = Lineage.UNMARKED;
    private int lastRow;

    void add(int row, int[] marks) {
        if (marks.length > 0 && !(row == lastRow && Arrays.equals(marks, lastMarks))) {
            lastRow = row;
            lastMarks = marks;
            IntArrayList held = listOf(row);
            if (held.size() + marks.length > held.elements().length) {
                tidy(held);
                held.ensureCapacity(2 * (held.size() + marks.length));
            }
            for (int mark : marks) {
                held.add(mark);
            }
        }
    }

    /** In ascending order. */
    int[] of(int row) {
        IntArrayList held = row < byRow.size() ? byRow.get(row) : null;
        return held == null ? Lineage.UNMARKED : tidy(held).toIntArray();
    }

    private IntArrayList listOf(int row) {
        while (byRow.size() <= row) {
            byRow.add(null);
        }
        IntArrayList held = byRow.get(row);
        if (held == null) {
            held = new IntArrayList(FIRST_ROOM);
            byRow.set(row, held);
        }
        return held;
    }

    private static IntArrayList tidy(IntArrayList list) {
        int[] marks = list.elements();
        Arrays.sort(marks, 0, list.size());
        int kept = 0;
        for (int i = 0; i < list.size(); i++) {
            if (kept == 0 || marks[i] != marks[kept - 1]) {
                marks[kept++] = marks[i];
            }
        }
        list.size(kept);
        return list;
    }
}
