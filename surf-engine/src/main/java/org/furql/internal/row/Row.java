package org.furql.internal.row;

import org.furql.internal.why.Evidence;

/** A finished row: an id or {@link Frame#UNBOUND} for each column, and a degree. */
public record Row(int[] cells, double degree, Evidence evidence) {}
