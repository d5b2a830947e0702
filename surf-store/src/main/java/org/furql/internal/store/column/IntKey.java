package org.furql.internal.store.column;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A run of ints that is being put together to be looked up. Bytes go in four to an int, lowest first. */
public final class IntKey {
    int[] words = new int[16];
    int size;

    public IntKey clear() {
        size = 0;
        return this;
    }

    public IntKey add(int word) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        words[size++] = word;
        return this;
    }

    /** The last word is filled up with zeros. */
    public IntKey add(byte[] bytes, int from, int until) {
        int needed = size + (until - from + 3) / 4;
        if (needed > words.length) {
            words = IntArrays.grow(words, needed);
        }
        int at = from;
        for (; at + 4 <= until; at += 4) {
            words[size++] = (bytes[at] & 0xFF)
                    | (bytes[at + 1] & 0xFF) << 8
                    | (bytes[at + 2] & 0xFF) << 16
                    | bytes[at + 3] << 24;
        }
        if (at < until) {
            int last = 0;
            for (int shift = 0; at < until; shift += Byte.SIZE) {
                last |= (bytes[at++] & 0xFF) << shift;
            }
            words[size++] = last;
        }
        return this;
    }

    /** Index files hold tables that were filled by this function, so it is part of their format. */
    int hash() {
        long hash = size;
        for (int i = 0; i < size; i++) {
            hash = (hash + words[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) HashCommon.murmurHash3(hash);
    }
}
