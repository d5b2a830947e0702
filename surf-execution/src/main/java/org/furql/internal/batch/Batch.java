package org.furql.internal.batch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some rows, as a column of ids for each variable and a column of degrees. A variable has the same slot in every batch
 * of a query. Only the columns that the plan lists for a stage hold values there.
 */
public final class Batch {
    /** What the cell of an unbound variable holds. */
    public static final int UNBOUND = -1;

    /** In a nested pipeline, the slot that holds the position of the outer row which each row comes from. */
    public static final int ORIGIN = 0;

    private final int[][] columns;
    private double[] degrees;
    private Lineage @Nullable [] lineages;
    private int size;

    public Batch(int slots, int capacity, boolean withLineage) {
        columns = new int[slots][];
        degrees = new double[capacity];
        lineages = withLineage ? new Lineage[capacity] : null;
    }

    public int size() {
        return size;
    }

    public void setSize(int rows) {
        size = rows;
    }

    public int capacity() {
        return degrees.length;
    }

    public int[] column(int slot) {
        int[] column = columns[slot];
        if (column == null) {
            column = new int[degrees.length];
            columns[slot] = column;
        }
        return column;
    }

    public double[] degrees() {
        return degrees;
    }

    public boolean hasLineage() {
        return lineages != null;
    }

    public Lineage lineage(int row) {
        return lineages == null ? Lineage.NONE : lineages[row];
    }

    public void setLineage(int row, Lineage lineage) {
        if (lineages != null) {
            lineages[row] = lineage;
        }
    }

    /** Adds a row whose cells the caller is to set, and gives its position. */
    public int addRow(double degree, Lineage lineage) {
        degrees[size] = degree;
        setLineage(size, lineage);
        return size++;
    }

    /** Adds a copy of one row of another batch, and gives its position. */
    public int addRow(Batch from, int row, int[] slots) {
        for (int slot : slots) {
            column(slot)[size] = from.columns[slot][row];
        }
        return addRow(from.degrees[row], from.lineage(row));
    }

    /** Adds copies of the rows at some positions of a batch. */
    public void gather(Batch from, int[] rows, int count, int[] slots) {
        int at = size;
        for (int slot : slots) {
            int[] source = from.column(slot);
            int[] target = column(slot);
            for (int i = 0; i < count; i++) {
                target[at + i] = source[rows[i]];
            }
        }
        double[] source = from.degrees;
        double[] target = degrees;
        for (int i = 0; i < count; i++) {
            target[at + i] = source[rows[i]];
        }
        for (int i = 0; lineages != null && i < count; i++) {
            lineages[at + i] = from.lineage(rows[i]);
        }
        size = at + count;
    }

    /** Keeps only the rows at some ascending positions. */
    public void retain(int[] rows, int count, int[] slots) {
        if (count < size) {
            size = 0;
            gather(this, rows, count, slots);
        }
    }

    /** Adds copies of a range of another batch's rows. It grows as needed. */
    public void append(Batch from, int start, int count, int[] slots) {
        makeRoom(Math.addExact(size, count));
        for (int slot : slots) {
            System.arraycopy(from.column(slot), start, column(slot), size, count);
        }
        System.arraycopy(from.degrees, start, degrees, size, count);
        if (lineages != null) {
            System.arraycopy(requireNonNull(from.lineages), start, lineages, size, count);
        }
        size += count;
    }

    /** A new batch that holds just a range of these rows. */
    public Batch copy(int start, int count, int[] slots) {
        Batch copy = emptyLike(count);
        copy.append(this, start, count, slots);
        return copy;
    }

    Batch emptyLike(int capacity) {
        return new Batch(columns.length, capacity, hasLineage());
    }

    void makeRoom(int rows) {
        if (rows > capacity()) {
            grow(Math.max(rows, capacity() + capacity() / 2));
        }
    }

    private void grow(int capacity) {
        for (int slot = 0; slot < columns.length; slot++) {
            if (columns[slot] != null) {
                columns[slot] = Arrays.copyOf(columns[slot], capacity);
            }
        }
        degrees = Arrays.copyOf(degrees, capacity);
        lineages = lineages == null ? null : Arrays.copyOf(lineages, capacity);
    }

    /** About what a row takes with so many columns. */
    long bytesPerRow(int width) {
        return Double.BYTES + (long) Integer.BYTES * width + (hasLineage() ? Lineage.BYTES : 0);
    }
}
