package org.furql.internal.batch;

import java.util.ArrayList;
import java.util.List;

/** Collects rows in pieces, and copies them into one batch only when that is asked for. */
public final class RowBuffer {
    private static final int MOST_PER_PIECE = 1 << 13;

    private final int[] slots;
    private final List<Batch> pieces = new ArrayList<>();
    private final Batch whole;
    private int size;

    /** It starts with the rows of a batch, which becomes its own. */
    public RowBuffer(Batch first, int[] slots) {
        this.slots = slots;
        whole = first;
        size = first.size();
    }

    public void add(Batch more) {
        Batch last = pieces.isEmpty() ? whole : pieces.get(pieces.size() - 1);
        if (last.capacity() - last.size() < more.size()) {
            last = whole.emptyLike(Math.max(more.size(), Math.min(size, MOST_PER_PIECE)));
            pieces.add(last);
        }
        last.append(more, 0, more.size(), slots);
        size = Math.addExact(size, more.size());
    }

    public int size() {
        return size;
    }

    /** All rows so far, in their order. It is the same batch each time. */
    public Batch whole() {
        whole.makeRoom(size);
        pieces.forEach(piece -> whole.append(piece, 0, piece.size(), slots));
        pieces.clear();
        return whole;
    }

    /** About what the rows take at most, which is while they are copied. */
    public long bytes() {
        return 2L * size * whole.bytesPerRow(slots.length);
    }
}
