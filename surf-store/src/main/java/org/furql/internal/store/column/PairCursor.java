package org.furql.internal.store.column;

import org.jspecify.annotations.Nullable;

/** Steps in order through the edges of an adjacency as some changes leave them: all, or those of one key. */
final class PairCursor {
    private final Adjacency edges;
    private final Treap<Boolean> changes;
    private final long last;
    private final int end;
    private int row;
    private int position;
    private Treap.@Nullable Entry<Boolean> change;
    private long current;

    /** Where there is a key, there may be a target too. The changes tell for a pair whether it is there now. */
    PairCursor(Adjacency edges, Treap<Boolean> changes, int key, int target) {
        this.edges = edges;
        this.changes = changes;
        long first = Adjacency.pair(Math.max(0, key), Math.max(0, target));
        if (key == Columns.ANY) {
            last = Long.MAX_VALUE;
            end = edges.size();
        } else if (target == Columns.ANY) {
            last = first + Integer.MAX_VALUE;
            row = edges.row(key);
            position = row == Adjacency.NONE ? 0 : edges.start(row);
            end = row == Adjacency.NONE ? 0 : edges.end(row);
        } else {
            last = first;
            row = edges.row(key);
            position = edges.position(key, target);
            end = position == Adjacency.NONE ? position : position + 1;
        }
        change = changeFrom(first);
    }

    private Treap.@Nullable Entry<Boolean> changeFrom(long pair) {
        Treap.Entry<Boolean> next = changes.ceiling(pair);
        return next == null || next.key() > last ? null : next;
    }

    boolean next() {
        while (position < end || change != null) {
            long held = position < end ? held() : Long.MAX_VALUE;
            Treap.Entry<Boolean> changed = change;
            if (changed == null || held < changed.key()) {
                position++;
                current = held;
                return true;
            }
            position += held == changed.key() ? 1 : 0;
            change = changeFrom(changed.key() + 1);
            if (changed.value()) {
                current = changed.key();
                return true;
            }
        }
        return false;
    }

    private long held() {
        row += position == edges.end(row) ? 1 : 0;
        return Adjacency.pair(edges.key(row), edges.target(position));
    }

    int key() {
        return (int) (current >>> Integer.SIZE);
    }

    int target() {
        return (int) current;
    }
}
