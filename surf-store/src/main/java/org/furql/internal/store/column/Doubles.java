package org.furql.internal.store.column;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** A fixed number of doubles. Outside the heap, each is two {@link Ints}; they move to the heap as those do. */
public final class Doubles {
    public static final Doubles NONE = of(new double[0]);

    private static final int COPIED_PER_READ = 16;

    private final int size;
    private final Ints halves;
    private double @Nullable [] array;
    private int readsUntilCopy;

    private Doubles(double[] array) {
        this.size = array.length;
        this.halves = Ints.NONE;
        this.array = array;
    }

    Doubles(Ints halves) {
        this.size = halves.size() / 2;
        this.halves = halves;
        this.readsUntilCopy = 1 + size / (4 * COPIED_PER_READ);
    }

    public static Doubles of(double[] array) {
        return new Doubles(array);
    }

    public int size() {
        return size;
    }

    public double get(int index) {
        double[] held = array;
        return held != null ? held[index] : read(index);
    }

    private double read(int index) {
        MappedInts file = halves.file();
        if (--readsUntilCopy == 0 && file != null && file.mayCopy(halves.size())) {
            double[] copy = new double[size];
            int[] buffer = new int[Math.min(MappedInts.BLOCK, halves.size())];
            for (int done = 0; done < size; done += buffer.length / 2) {
                int count = Math.min(buffer.length / 2, size - done);
                halves.copyTo(2 * done, buffer, 0, 2 * count);
                join(buffer, copy, done, count);
            }
            VarHandle.releaseFence();
            array = copy;
        }
        return joined(halves.get(2 * index), halves.get(2 * index + 1));
    }

    private static void join(int[] halves, double[] target, int at, int count) {
        for (int i = 0; i < count; i++) {
            target[at + i] = joined(halves[2 * i], halves[2 * i + 1]);
        }
    }

    private static double joined(int low, int high) {
        return Double.longBitsToDouble(Ints.joined(high, low));
    }

    public void set(int index, double value) {
        double[] held = array;
        if (held != null) {
            held[index] = value;
        } else {
            long bits = Double.doubleToRawLongBits(value);
            halves.set(2 * index, (int) bits);
            halves.set(2 * index + 1, (int) (bits >>> Integer.SIZE));
        }
    }

    public void copyTo(int from, double[] target, int at, int count) {
        double[] held = array;
        if (held != null) {
            System.arraycopy(held, from, target, at, count);
        } else {
            int[] buffer = new int[Math.min(MappedInts.BLOCK, 2 * count)];
            for (int done = 0; done < count; done += buffer.length / 2) {
                int length = Math.min(buffer.length / 2, count - done);
                halves.copyTo(2 * (from + done), buffer, 0, 2 * length);
                join(buffer, target, at + done, length);
            }
        }
    }

    long heapBytes() {
        return halves.size() == 0 ? (long) Double.BYTES * size : 0;
    }

    /** Copies those at some positions into an array. */
    public void gather(int[] positions, int count, double[] into) {
        double[] held = array;
        if (held != null) {
            for (int i = 0; i < count; i++) {
                into[i] = held[positions[i]];
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[i] = get(positions[i]);
            }
        }
    }
}
