package org.furql.internal.row;

/** Something to do for the row that stands in a frame's slots. It leaves the slots as it found them. */
@FunctionalInterface
public interface Step {
    /** Takes the row with its degree so far, and tells whether more rows are wanted. */
    boolean accept(double degree);
}
