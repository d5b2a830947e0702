package org.furql.internal.row;

import org.furql.internal.why.Evidence;

/**
 * A finished row: an id or {@link Frame#UNBOUND} for each column, a degree, and the quality annotations that it
 * touches.
 */
public record Row(int[] cells, double degree, Evidence evidence, int[] marks) {
    public static final int[] UNMARKED = {};

    public Row(int[] cells, double degree, Evidence evidence) {
        this(cells, degree, evidence, UNMARKED);
    }
}
