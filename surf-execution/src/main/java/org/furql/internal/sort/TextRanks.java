package org.furql.internal.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Ranks texts by a radix sort of their first characters, and those that tie by the next ones. It reads a text once for
 * each 16 characters that it needs, where a comparison sort would follow its pointers log n times.
 */
final class TextRanks {
    /** So few are compared sooner than their keys are made. */
    private static final int FEW = 32;

    /** Texts that still tie after so many keys are compared. */
    private static final int MOST_KEYS = 8;

    private final String[] texts;
    private final Comparator<String> order;
    private final int[] ranks;

    /**
     * By text, two keys that are in the order of the texts wherever they differ. Each has a byte for each of 8
     * characters.
     */
    private final long[][] keys;

    private TextRanks(String[] texts, Comparator<String> order) {
        this.texts = texts;
        this.order = order;
        ranks = new int[texts.length];
        keys = new long[2][texts.length];
    }

    /** For each text, how many come before it. The order must go by the characters wherever those are below 255. */
    static int[] of(String[] texts, Comparator<String> order) {
        TextRanks all = new TextRanks(texts, order);
        all.rank(IntStream.range(0, texts.length).toArray(), 0, 0);
        return all.ranks;
    }

    /** Ranks the texts at some positions, which tie in so many keys, from a rank on. */
    private void rank(int[] positions, int first, int tiedKeys) {
        if (positions.length <= FEW || tiedKeys == MOST_KEYS) {
            rankByComparing(positions, first);
            return;
        } else if (tiedKeys % keys.length == 0) {
            makeKeys(positions);
        }
        long[] all = keys[tiedKeys % keys.length];
        long[] own = new long[positions.length];
        Arrays.setAll(own, i -> all[positions[i]]);
        int[] sorted = RadixSort.order(own);
        for (int from = 0, until; from < sorted.length; from = until) {
            until = from + 1;
            while (until < sorted.length && own[sorted[until]] == own[sorted[from]]) {
                until++;
            }
            ranks[positions[sorted[from]]] = first + from;
            if (until - from > 1) {
                int[] tied = Arrays.copyOfRange(sorted, from, until);
                Arrays.setAll(tied, i -> positions[tied[i]]);
                rank(tied, first + from, tiedKeys + 1);
            }
        }
    }

    private void rankByComparing(int[] positions, int first) {
        IntArrays.mergeSort(positions, (a, b) -> order.compare(texts[a], texts[b]));
        for (int place = 0; place < positions.length; place++) {
            boolean same = place > 0 && texts[positions[place]].equals(texts[positions[place - 1]]);
            ranks[positions[place]] = same ? ranks[positions[place - 1]] : first + place;
        }
    }

    /** They start after the characters that all these texts share. */
    private void makeKeys(int[] positions) {
        int shared = sharedLength(positions);
        for (int position : positions) {
            String text = texts[position];
            int place = shared;
            int unit = 0;
            for (long[] column : keys) {
                long key = 0;
                for (int end = place + Long.BYTES; place < end; place++) {
                    // After a character that a byte cannot hold, the next ones tell nothing.
                    unit = unit == 0xFF ? unit : place < text.length() ? Math.min(0xFF, text.charAt(place)) : 0;
                    key = (key << Byte.SIZE) | unit;
                }
                column[position] = key ^ Long.MIN_VALUE;
            }
        }
    }

    private int sharedLength(int[] positions) {
        String one = texts[positions[0]];
        int shared = one.length();
        for (int i = 1; shared > 0 && i < positions.length; i++) {
            String text = texts[positions[i]];
            int most = Math.min(shared, text.length());
            shared = 0;
            while (shared < most && text.charAt(shared) == one.charAt(shared)) {
                shared++;
            }
        }
        return shared;
    }
}
