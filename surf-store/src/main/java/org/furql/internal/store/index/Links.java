package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntConsumer;

/** For each of some numbers, the numbers that it is linked to. Nearly each has exactly one. */
final class Links {
    /** Kept plus 1, so that 0 means none. */
    private final int[] first;

    private final Int2ObjectOpenHashMap<IntSet> further = new Int2ObjectOpenHashMap<>();

    Links(int size) {
        first = new int[size];
    }

    void add(int from, int to) {
        if (first[from] == 0) {
            first[from] = to + 1;
        } else if (first[from] != to + 1) {
            further.computeIfAbsent(from, absent -> new IntOpenHashSet()).add(to);
        }
    }

    void forEach(int from, IntConsumer action) {
        if (first[from] != 0) {
            action.accept(first[from] - 1);
            if (!further.isEmpty() && further.containsKey(from)) {
                further.get(from).forEach(action);
            }
        }
    }
}
