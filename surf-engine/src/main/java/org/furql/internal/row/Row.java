package org.furql.internal.row;

/** A finished row: an id or {@link Frame#UNBOUND} for each column, and a degree. */
public record Row(int[] cells, double degree) {}
