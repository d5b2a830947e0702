package org.furql.internal.store.column;

/**
 * An open-addressed table that finds the number of a run of {@link WordRuns}. A slot holds that number plus 1, and
 * some of the run's hash in the bits above. One thread may add to it while others look up earlier runs.
 */
final class RunTable {
    static final int ABSENT = -1;

    private final WordRuns runs;
    private final Ints slots;
    private final int numberMask;

    /** For so many runs, whose numbers are below the bound. */
    RunTable(WordRuns runs, int count, int bound, Room room) {
        this(runs, room.ints((int) Math.min(Integer.MAX_VALUE - 16, 1 + count * 3L / 2)), maskFor(bound));
    }

    RunTable(WordRuns runs, Ints slots, int numberMask) {
        this.runs = runs;
        this.slots = slots;
        this.numberMask = numberMask;
    }

    private static int maskFor(int bound) {
        return -1 >>> Integer.numberOfLeadingZeros(Math.max(1, bound));
    }

    boolean hasRoomFor(int count, int number) {
        return count * 3L / 2 < slots.size() && number < numberMask;
    }

    /** The run's number if it is below the bound, and else {@link #ABSENT}. */
    int find(IntKey key, int hash, int bound) {
        for (int place = home(hash); ; place = next(place)) {
            int slot = slots.get(place);
            int number = (slot & numberMask) - 1;
            if (slot == 0) {
                return ABSENT;
            } else if (((slot ^ tag(hash)) & ~numberMask) == 0 && number < bound && runs.isEqual(number, key)) {
                return number;
            }
        }
    }

    void add(int number, int hash) {
        int place = home(hash);
        while (slots.get(place) != 0) {
            place = next(place);
        }
        slots.set(place, (tag(hash) & ~numberMask) | (number + 1));
    }

    void addAll(int from, int until) {
        IntKey run = new IntKey();
        for (int number = from; number < until; number++) {
            runs.read(number, run);
            add(number, run.hash());
        }
    }

    /** Those from this number on came last, so no other's search passes their slots. */
    void removeFrom(int number) {
        for (int place = 0; place < slots.size(); place++) {
            if ((slots.get(place) & numberMask) > number) {
                slots.set(place, 0);
            }
        }
    }

    private int home(int hash) {
        return (int) ((Integer.toUnsignedLong(hash) * slots.size()) >>> Integer.SIZE);
    }

    /** The hash's high bits choose the slot, so its low ones tell more. */
    private static int tag(int hash) {
        return Integer.reverseBytes(hash);
    }

    private int next(int place) {
        return place + 1 == slots.size() ? 0 : place + 1;
    }

    void write(SectionWriter out) {
        out.ints(slots);
        out.number(numberMask);
    }
}
