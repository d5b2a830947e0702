package org.furql.internal.store.column;

import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of ints, in the heap or in a mapped file. Those of an index file move to the heap once they have been
 * read often, as far as there is room. Threads may race to move them, and then make equal copies.
 */
public final class Ints {
    public static final Ints NONE = of(new int[0]);

    /** A copy costs about as much as one read from the file for so many ints. */
    private static final int COPIED_PER_READ = 32;

    private final int size;
    private final @Nullable MappedInts file;
    private final long start;
    private int @Nullable [] array;
    private int readsUntilCopy;

    private Ints(int[] array, int size) {
        this.size = size;
        this.file = null;
        this.start = 0;
        this.array = array;
    }

    Ints(MappedInts file, long start, int size) {
        this.size = size;
        this.file = file;
        this.start = start;
        this.readsUntilCopy = 1 + size / COPIED_PER_READ;
    }

    public static Ints of(int[] array) {
        return new Ints(array, array.length);
    }

    /** The long that has these halves. */
    public static long joined(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        int[] held = array;
        return held != null ? held[index] : read(index);
    }

    /** The array, if they are in the heap. A hot loop reads that, since {@link #get} keeps Java from unrolling it. */
    int @Nullable [] inHeap() {
        return array;
    }

    private int read(int index) {
        MappedInts mapped = Objects.requireNonNull(file);
        if (--readsUntilCopy == 0 && mapped.mayCopy(size)) {
            int[] copy = new int[size];
            mapped.read(start, copy, 0, size);
            VarHandle.releaseFence();
            array = copy;
        }
        return mapped.get(start + Objects.checkIndex(index, size));
    }

    public void set(int index, int value) {
        int[] held = array;
        if (held != null) {
            held[index] = value;
        } else {
            Objects.requireNonNull(file).set(start + Objects.checkIndex(index, size), value);
        }
    }

    /** Adds to one of them, and returns what it was. */
    public int getAndAdd(int index, int more) {
        int before = get(index);
        set(index, before + more);
        return before;
    }

    public void copyTo(int from, int[] target, int at, int count) {
        int[] held = array;
        if (held != null) {
            System.arraycopy(held, from, target, at, count);
        } else {
            Objects.requireNonNull(file).read(start + from, target, at, count);
        }
    }

    public void copyFrom(int[] source, int from, int at, int count) {
        int[] held = array;
        if (held != null) {
            System.arraycopy(source, from, held, at, count);
        } else {
            Objects.requireNonNull(file).write(start + at, source, from, count);
        }
    }

    public void copyTo(int from, Ints target, int at, int count) {
        if (target.array != null) {
            copyTo(from, target.array, at, count);
            return;
        }
        int[] buffer = new int[Math.min(count, MappedInts.BLOCK)];
        for (int done = 0; done < count; done += buffer.length) {
            int length = Math.min(buffer.length, count - done);
            copyTo(from + done, buffer, 0, length);
            target.copyFrom(buffer, 0, at + done, length);
        }
    }

    /** The first so many, which share their memory with these. */
    public Ints first(int count) {
        return file == null ? new Ints(Objects.requireNonNull(array), count) : new Ints(file, start, count);
    }

    /** The place of a value among some that ascend, or else -1 minus the place where it would go. */
    public int search(int from, int until, int value) {
        int low = from;
        int high = until - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = get(middle);
            if (found == value) {
                return middle;
            } else if (found < value) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    long heapBytes() {
        return file == null ? (long) Integer.BYTES * size : 0;
    }

    @Nullable
    MappedInts file() {
        return file;
    }

    /** Copies those at some positions into an array, from an offset on. */
    public void gather(int[] positions, int count, int[] into, int at) {
        int[] held = array;
        if (held != null) {
            for (int i = 0; i < count; i++) {
                into[at + i] = held[positions[i]];
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[at + i] = get(positions[i]);
            }
        }
    }
}
