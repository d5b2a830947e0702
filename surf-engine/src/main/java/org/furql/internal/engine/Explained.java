package org.furql.internal.engine;

/** The answers that are to carry their reasons: so many, from a position on. */
public record Explained(int first, int count) {
    public static final Explained NONE = new Explained(0, 0);

    public Explained {
        if (first < 0 || count < 0) {
            throw new IllegalArgumentException("a position and a count cannot be negative: " + first + ", " + count);
        }
    }

    boolean includes(int position) {
        return position >= first && position - first < count;
    }
}
