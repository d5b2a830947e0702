package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleSupplier;

/**
 * Runs a search no further than each question needs, and remembers the results by start. The latest search stays open
 * for further questions. One that was left unfinished and is needed again is run to its end, so no start is searched
 * from more than twice while its result is remembered.
 */
final class ReachabilityCache {
    /** The most ends that are remembered, over all starts. */
    private static final long MEMORY = 2_000_000;

    private final Search search;
    private final boolean keepsWalks;
    private final Int2ObjectOpenHashMap<Reach> remembered = new Int2ObjectOpenHashMap<>();
    private final IntArrayList lastLabels = new IntArrayList();
    private long rememberedEnds;
    private int open = -1;

    /** What a search had found when it was left, and the best score that it had not. */
    private record Reach(Ends ends, double bestRemaining) {}

    /** Walks are read from the open search, so where they are wanted no result is remembered. */
    ReachabilityCache(Search search, boolean keepsWalks) {
        this.search = search;
        this.keepsWalks = keepsWalks;
    }

    /** Visits the ends, the best first, while their scores reach the level. */
    boolean forEach(int start, DoubleSupplier level, Finder.Visitor visitor) {
        Reach reach = start == open ? null : remembered.get(start);
        boolean settled = reach != null && reach.bestRemaining() < level.getAsDouble();
        Ends ends = reach != null && settled ? reach.ends() : open(start);
        for (int i = 0; i < ends.size() || (!settled && advance(level.getAsDouble())); i++) {
            if (ends.score(i) < level.getAsDouble()) {
                break;
            }
            if (!visitor.visit(ends.node(i), ends.score(i))) {
                return false;
            }
        }
        return true;
    }

    /** The best score from the start to the end if it reaches the level; else a lower one, or negative infinity. */
    double score(int start, int end, double level) {
        Reach reach = start == open ? null : remembered.get(start);
        if (reach != null) {
            int known = reach.ends().positionOf(end);
            if (known != Ends.NONE || reach.bestRemaining() < level) {
                return scoreAt(reach.ends(), known);
            }
        }
        Ends ends = open(start);
        int position = ends.positionOf(end);
        while (position == Ends.NONE && advance(level)) {
            position = ends.node(ends.size() - 1) == end ? ends.size() - 1 : Ends.NONE;
        }
        return scoreAt(ends, position);
    }

    /** Where a best path stops, to an end that the last question found. */
    int lastLabel(int end) {
        return lastLabels.getInt(search.ends().positionOf(end));
    }

    private static double scoreAt(Ends ends, int position) {
        return position == Ends.NONE ? Double.NEGATIVE_INFINITY : ends.score(position);
    }

    private boolean advance(double level) {
        int label = search.next(level);
        if (label != Search.NONE && keepsWalks) {
            lastLabels.add(label);
        }
        return label != Search.NONE;
    }

    private Ends open(int start) {
        if (start != open) {
            leave();
            open = start;
            lastLabels.clear();
            search.start(start);
            boolean unfinished = remembered.containsKey(start);
            while (unfinished) {
                unfinished = advance(-Double.MAX_VALUE);
            }
        }
        return search.ends();
    }

    private void leave() {
        if (open < 0 || keepsWalks) {
            return;
        }
        if (rememberedEnds > MEMORY) {
            remembered.clear();
            rememberedEnds = 0;
        }
        // An empty result has its cost too.
        rememberedEnds += search.ends().size() + 16;
        remembered.put(open, new Reach(search.ends().copy(), search.bestRemaining()));
    }
}
