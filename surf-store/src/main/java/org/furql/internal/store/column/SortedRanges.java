package org.furql.internal.store.column;

/**
 * Searches and intersections in ascending ranges of ints. Short ranges are read without branches, which a processor
 * would mispredict.
 */
public final class SortedRanges {
    /** A range is galloped through where it is more than so many times as long as the other. */
    private static final int MOST_MERGED = 8;

    private SortedRanges() {}

    /** The first position whose value is not below this one, or the range's end. */
    static int lowerBound(Ints values, int from, int until, int value) {
        int base = from;
        for (int length = until - from; length > 1; ) {
            int half = length >>> 1;
            // The values are ids, so their difference cannot overflow.
            base += half & ((values.get(base + half - 1) - value) >> 31);
            length -= half;
        }
        return base == until ? until : base + ((values.get(base) - value) >>> 31);
    }

    /** The same, in the logarithm of its distance from the start. */
    static int gallop(Ints values, int from, int until, int value) {
        int low = from;
        int step = 1;
        while (step < until - low && values.get(low + step) < value) {
            low += step;
            step *= 2;
        }
        return lowerBound(values, low, (int) Math.min(until, (long) low + step + 1), value);
    }

    /**
     * A range of one list of an intersection, which is used up from its start, and the positions of the values that are
     * kept.
     */
    public static final class Range {
        private final Ints values;
        private int from;
        private int until;
        private final int[] found;

        Range(Ints values, int capacity) {
            this.values = values;
            found = new int[capacity + 1];
        }

        public void set(int start, int end) {
            from = start;
            until = end;
        }

        public int length() {
            return until - from;
        }

        public int[] found() {
            return found;
        }

        /** Moves on to a value, and gives its position, or a negative number if the range lacks it. */
        public int seek(int value) {
            from = gallop(values, from, until, value);
            return from < until && values.get(from) == value ? from : -1;
        }
    }

    /**
     * Adds the positions of common values to what both ranges have found, until either ends or the limit is reached. It
     * gives the new count.
     */
    public static int intersect(Range first, Range second, int count, int limit) {
        if (first.length() / MOST_MERGED > second.length() || second.length() / MOST_MERGED > first.length()) {
            return first.length() < second.length()
                    ? probe(first, second, count, limit)
                    : probe(second, first, count, limit);
        }
        int i = first.from;
        int j = second.from;
        int found = count;
        while (i < first.until && j < second.until && found < limit) {
            int difference = first.values.get(i) - second.values.get(j);
            int firstIsLess = difference >>> 31;
            int secondIsLess = -difference >>> 31;
            first.found[found] = i;
            second.found[found] = j;
            found += 1 - firstIsLess - secondIsLess;
            i += 1 - secondIsLess;
            j += 1 - firstIsLess;
        }
        first.from = i;
        second.from = j;
        return found;
    }

    private static int probe(Range shorter, Range longer, int count, int limit) {
        int found = count;
        for (; shorter.from < shorter.until && found < limit; shorter.from++) {
            shorter.found[found] = shorter.from;
            longer.found[found] = longer.seek(shorter.values.get(shorter.from));
            found += longer.found[found] < 0 ? 0 : 1;
        }
        return found;
    }
}
