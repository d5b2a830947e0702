package org.furql.internal.store.column;

import org.jspecify.annotations.Nullable;

/**
 * Gives each distinct run of ints a number, in the order of their coming. One thread may add to it while others read
 * what was there before.
 *
 * <p>One stretch of runs may be added unseen, if they are known to be new. They are hashed only if one is ever sought.
 */
public final class Interner {
    public static final int ABSENT = RunTable.ABSENT;

    private final Room room;
    private final WordRuns runs;
    private volatile RunTable table;
    private volatile Unseen unseen = new Unseen(0, 0);

    private final class Unseen {
        private final int from;
        private final int until;
        private volatile @Nullable RunTable hashed;

        Unseen(int from, int until) {
            this.from = from;
            this.until = until;
        }

        RunTable table() {
            RunTable known = hashed;
            return known != null ? known : hash();
        }

        private synchronized RunTable hash() {
            RunTable known = hashed;
            if (known == null) {
                known = new RunTable(runs, until - from, until, room);
                known.addAll(from, until);
                hashed = known;
            }
            return known;
        }
    }

    public Interner(Room room) {
        this.room = room;
        this.runs = new WordRuns(room);
        this.table = new RunTable(runs, 8, 8, room);
    }

    /** As {@link #write} has left it. It must not be added to. */
    Interner(SectionReader in) {
        this.room = Room.HEAP;
        this.runs = new WordRuns(room, in.ints(), in.ints());
        this.table = new RunTable(runs, in.ints(), in.number());
        Unseen stretch = new Unseen(in.number(), in.number());
        stretch.hashed = new RunTable(runs, in.ints(), in.number());
        this.unseen = stretch;
    }

    void write(SectionWriter out) {
        runs.write(out, runs.size());
        table.write(out);
        out.number(unseen.from);
        out.number(unseen.until);
        unseen.table().write(out);
    }

    public WordRuns runs() {
        return runs;
    }

    /** The number of a run that is not among the unseen, if it is below the bound. */
    int find(IntKey key, int bound) {
        return table.find(key, key.hash(), bound);
    }

    int findUnseen(IntKey key, int bound) {
        Unseen stretch = unseen;
        return stretch.from == stretch.until ? ABSENT : stretch.table().find(key, key.hash(), bound);
    }

    /** The number of a run that is not among the unseen, which is added if it is new. */
    public int intern(IntKey key) {
        int hash = key.hash();
        int known = table.find(key, hash, Integer.MAX_VALUE);
        return known != ABSENT ? known : add(key, hash);
    }

    private int add(IntKey key, int hash) {
        int seen = runs.size() - (unseen.until - unseen.from);
        if (!table.hasRoomFor(seen + 1, runs.size())) {
            int more = Math.min(Integer.MAX_VALUE - runs.size(), 8 + (seen < 1 << 20 ? 3 * seen : seen));
            RunTable larger = new RunTable(runs, seen + more, runs.size() + more, room);
            larger.addAll(0, unseen.from);
            larger.addAll(unseen.until, runs.size());
            table = larger;
        }
        int number = runs.add(key);
        table.add(number, hash);
        return number;
    }

    boolean hasUnseen() {
        return unseen.from < unseen.until;
    }

    /** Takes the runs from this number on, which were added to {@link #runs} directly, as the unseen stretch. */
    void leaveUnseen(int from) {
        unseen = new Unseen(from, runs.size());
    }

    /** Returns what drops the runs that are added from now on, and takes no memory to do so. */
    Runnable savepoint() {
        Runnable ofRuns = runs.savepoint();
        RunTable savedTable = table;
        Unseen savedUnseen = unseen;
        int size = runs.size();
        return () -> {
            if (runs.size() > size) {
                savedTable.removeFrom(size);
            }
            table = savedTable;
            unseen = savedUnseen;
            ofRuns.run();
        };
    }
}
