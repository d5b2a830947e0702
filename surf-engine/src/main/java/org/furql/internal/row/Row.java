package org.furql.internal.row;

import org.furql.internal.why.Evidence;

/**
 * A finished row: an id or {@link Frame#UNBOUND} for each column, a degree, and the quality annotations that it
 * touches.
 */
public record Row(int[] cells, double degree, Evidence evidence, int[] marks) {
    public static final int[] UNMARKED = {};

    /** About what a row of so many columns takes, with its place in a list. */
    public static long bytes(int columns) {
        return 64 + (long) Integer.BYTES * columns;
    }

    public Row(int[] cells, double degree, Evidence evidence) {
        this(cells, degree, evidence, UNMARKED);
    }
}
