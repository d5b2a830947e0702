package org.furql.internal.value;

import java.util.stream.IntStream;

/** One text's trigrams as PostgreSQL's pg_trgm has them, to compare other texts with. It serves one thread. */
public final class Trigrams {
    private static final int BITS_PER_CHARACTER = 21;
    private static final long TRIGRAM = (1L << (3 * BITS_PER_CHARACTER)) - 1;
    private static final long TWO_SPACES = ((long) ' ' << BITS_PER_CHARACTER) | ' ';
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int[] FOLDED_ASCII =
            IntStream.range(0, 128).map(Trigrams::folded).toArray();

    private final String text;
    private final Table own = new Table();
    private final Table other = new Table();

    /** A set of trigrams, each packed into a long. It is sparse, so that few probes collide, and empties at no cost. */
    private static final class Table {
        private long[] trigrams = new long[512];
        /** For each place, the filling that wrote it. */
        private long[] writers = new long[512];

        private long filling;
        int size;

        void clearFor(String text) {
            if (trigrams.length < 2L * text.length() + 4) {
                trigrams = new long[Math.multiplyExact(4, Integer.highestOneBit(text.length() + 2))];
                writers = new long[trigrams.length];
            }
            filling++;
            size = 0;
        }

        private int placeOf(long trigram) {
            int mask = trigrams.length - 1;
            int place = (int) ((trigram * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
            while (writers[place] == filling && trigrams[place] != trigram) {
                place = (place + 1) & mask;
            }
            return place;
        }

        boolean has(long trigram) {
            return writers[placeOf(trigram)] == filling;
        }

        /** Tells whether it is new. */
        boolean add(long trigram) {
            int place = placeOf(trigram);
            if (writers[place] == filling) {
                return false;
            }
            writers[place] = filling;
            trigrams[place] = trigram;
            size++;
            return true;
        }
    }

    public Trigrams(String text) {
        this.text = text;
        fill(own, text);
    }

    public String text() {
        return text;
    }

    /** The Jaccard index of the two sets, and 0 where either is empty. */
    public double similarity(String otherText) {
        int shared = fill(other, otherText);
        return shared == 0 ? 0 : (double) shared / (own.size + other.size - shared);
    }

    /** Gives the number of the words' trigrams that this text has. */
    private int fill(Table table, String words) {
        table.clearFor(words);
        int shared = 0;
        long window = TWO_SPACES;
        for (int at = 0; at <= words.length(); ) {
            int character = at < words.length() ? words.codePointAt(at) : ' ';
            at += Character.charCount(character);
            character = character < FOLDED_ASCII.length ? FOLDED_ASCII[character] : folded(character);
            if (character != ' ' || window != TWO_SPACES) {
                long trigram = ((window << BITS_PER_CHARACTER) | character) & TRIGRAM;
                shared += table.add(trigram) && own.has(trigram) ? 1 : 0;
                window = character == ' ' ? TWO_SPACES : trigram;
            }
        }
        return shared;
    }

    /** In lower case, or a space for whatever is no part of a word. */
    private static int folded(int character) {
        return Character.isAlphabetic(character) || Character.isDigit(character)
                ? Character.toLowerCase(character)
                : ' ';
    }
}
