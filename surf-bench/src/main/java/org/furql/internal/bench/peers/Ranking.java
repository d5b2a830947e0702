package org.furql.internal.bench.peers;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongFunction;

/** A peer's answers with the best first, in primitive arrays. Each peer's timed work ends in one. */
public final class Ranking {
    private final long[] keys;
    private final double[] degrees;
    private final LongFunction<String> names;

    private Ranking(long[] keys, double[] degrees, LongFunction<String> names) {
        this.keys = keys;
        this.degrees = degrees;
        this.names = names;
    }

    public Degrees degrees() {
        return Degrees.ranked(keys.length, i -> names.apply(keys[i]), i -> degrees[i]);
    }

    /** Takes answers in any order, and drops those of degree 0. */
    static final class Builder {
        private final LongArrayList keys = new LongArrayList();
        private final DoubleArrayList degrees = new DoubleArrayList();

        void add(long key, double degree) {
            if (degree >= Degrees.TOLERANCE) {
                keys.add(key);
                degrees.add(degree);
            }
        }

        /** The names spell keys as {@link Degrees} does, and are asked only for a comparison. */
        Ranking rank(LongFunction<String> names) {
            int size = keys.size();
            int[] rising = new int[size];
            Arrays.setAll(rising, i -> i);
            DoubleArrays.radixSortIndirect(rising, degrees.elements(), 0, size, false);
            long[] rankedKeys = new long[size];
            double[] rankedDegrees = new double[size];
            for (int i = 0; i < size; i++) {
                rankedKeys[i] = keys.getLong(rising[size - 1 - i]);
                rankedDegrees[i] = degrees.getDouble(rising[size - 1 - i]);
            }
            return new Ranking(rankedKeys, rankedDegrees, names);
        }
    }
}
