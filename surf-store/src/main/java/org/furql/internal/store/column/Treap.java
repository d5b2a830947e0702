package org.furql.internal.store.column;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sorted map from longs that never changes. A change gives a new map that shares most of the old: it is a treap. */
final class Treap<V> {
    private final @Nullable Entry<V> root;

    /** A key and its value. */
    record Entry<V>(
            long key,
            V value,
            @Nullable Entry<V> left,
            @Nullable Entry<V> right) {
        private boolean outranks(Entry<V> other) {
            return HashCommon.murmurHash3(key) > HashCommon.murmurHash3(other.key);
        }

        private Entry<V> over(@Nullable Entry<V> newLeft, @Nullable Entry<V> newRight) {
            return new Entry<>(key, value, newLeft, newRight);
        }
    }

    Treap() {
        this(null);
    }

    private Treap(@Nullable Entry<V> root) {
        this.root = root;
    }

    boolean isEmpty() {
        return root == null;
    }

    @Nullable
    V get(long key) {
        Entry<V> at = root;
        while (at != null && at.key != key) {
            at = key < at.key ? at.left : at.right;
        }
        return at == null ? null : at.value;
    }

    /** The entry with the least key that is not below this one. */
    @Nullable
    Entry<V> ceiling(long key) {
        Entry<V> best = null;
        for (Entry<V> at = root; at != null; at = at.key >= key ? at.left : at.right) {
            best = at.key >= key ? at : best;
        }
        return best;
    }

    /** In the order of their keys. */
    List<Entry<V>> entries() {
        List<Entry<V>> entries = new ArrayList<>();
        collect(root, entries);
        return entries;
    }

    private static <V> void collect(@Nullable Entry<V> at, List<Entry<V>> into) {
        if (at != null) {
            collect(at.left, into);
            into.add(at);
            collect(at.right, into);
        }
    }

    Treap<V> with(long key, V value) {
        return new Treap<>(put(root, key, value));
    }

    private static <V> Entry<V> put(@Nullable Entry<V> at, long key, V value) {
        if (at == null || at.key == key) {
            return new Entry<>(key, value, at == null ? null : at.left, at == null ? null : at.right);
        } else if (key < at.key) {
            Entry<V> left = put(at.left, key, value);
            return left.outranks(at) ? left.over(left.left, at.over(left.right, at.right)) : at.over(left, at.right);
        }
        Entry<V> right = put(at.right, key, value);
        return right.outranks(at) ? right.over(at.over(at.left, right.left), right.right) : at.over(at.left, right);
    }

    Treap<V> without(long key) {
        return new Treap<>(remove(root, key));
    }

    private static <V> @Nullable Entry<V> remove(@Nullable Entry<V> at, long key) {
        if (at == null || at.key == key) {
            return at == null ? null : join(at.left, at.right);
        }
        return key < at.key ? at.over(remove(at.left, key), at.right) : at.over(at.left, remove(at.right, key));
    }

    private static <V> @Nullable Entry<V> join(@Nullable Entry<V> left, @Nullable Entry<V> right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        return left.outranks(right)
                ? left.over(left.left, join(left.right, right))
                : right.over(join(left, right.left), right.right);
    }
}
