package org.furql.internal.engine;

/**
 * The answers that are to carry their reasons: so many, from a position on.
 *
 * @param deferred whether FUDGE's terms are spelled only when they are read, for a caller that shows a few of many, and
 *     is still inside the transaction then
 */
public record ExplainedRange(int first, int count, boolean deferred) {
    public static final ExplainedRange NONE = new ExplainedRange(0, 0);
    public static final ExplainedRange ALL = new ExplainedRange(0, Integer.MAX_VALUE);

    public ExplainedRange {
        if (first < 0 || count < 0) {
            throw new IllegalArgumentException("a position and a count cannot be negative: " + first + ", " + count);
        }
    }

    public ExplainedRange(int first, int count) {
        this(first, count, false);
    }

    boolean includes(int position) {
        return position >= first && position - first < count;
    }
}
