package org.furql.internal.store.column;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Runs of ints, one after the other and numbered from 0. One thread may add to them while others read earlier ones. */
public final class WordRuns {
    private final Room room;

    /** A reader's own runs are in whichever arrays it sees. */
    private volatile Ints words;

    private volatile Ints starts;
    private int size;

    WordRuns(Room room) {
        this(room, Ints.NONE, Ints.of(new int[1]));
    }

    WordRuns(Room room, Ints words, Ints starts) {
        this.room = room;
        this.words = words;
        this.starts = starts;
        this.size = starts.size() - 1;
    }

    public int size() {
        return size;
    }

    public int word(int run, int place) {
        return words.get(starts.get(run) + place);
    }

    /** Unpacks so many bytes, from a place in the run on. The target must have room for three more. */
    public void bytes(int run, int place, int count, byte[] target, int at) {
        Ints all = words;
        int next = starts.get(run) + place;
        for (int done = 0; done < count; done += Integer.BYTES) {
            int word = all.get(next++);
            target[at + done] = (byte) word;
            target[at + done + 1] = (byte) (word >> 8);
            target[at + done + 2] = (byte) (word >> 16);
            target[at + done + 3] = (byte) (word >> 24);
        }
    }

    void read(int run, IntKey into) {
        int start = starts.get(run);
        into.size = starts.get(run + 1) - start;
        into.words = IntArrays.grow(into.words, into.size);
        words.copyTo(start, into.words, 0, into.size);
    }

    boolean isEqual(int run, IntKey key) {
        Ints all = words;
        Ints offsets = starts;
        int start = offsets.get(run);
        if (offsets.get(run + 1) - start != key.size) {
            return false;
        }
        // Texts that differ mostly do so at their ends.
        for (int i = key.size - 1; i >= 0; i--) {
            if (all.get(start + i) != key.words[i]) {
                return false;
            }
        }
        return true;
    }

    int add(IntKey run) {
        int end = starts.get(size);
        reserve(1, run.size);
        words.copyFrom(run.words, 0, end, run.size);
        starts.set(size + 1, end + run.size);
        return size++;
    }

    void reserve(int runs, long moreWords) {
        int end = starts.get(size);
        if (end + moreWords > words.size()) {
            words = IntColumn.grown(words, end, moreWords, room);
        }
        if (size + 1L + runs > starts.size()) {
            starts = IntColumn.grown(starts, size + 1, runs, room);
        }
    }

    /** Returns what drops the runs that are added from now on, and takes no memory to do so. */
    Runnable savepoint() {
        Ints savedWords = words;
        Ints savedStarts = starts;
        int savedSize = size;
        return () -> {
            size = savedSize;
            words = savedWords;
            starts = savedStarts;
        };
    }

    void write(SectionWriter out, int count) {
        out.ints(words.first(starts.get(count)));
        out.ints(starts.first(count + 1));
    }
}
