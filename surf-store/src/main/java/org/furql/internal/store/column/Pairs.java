package org.furql.internal.store.column;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The subjects and objects of one predicate in one graph. It never changes. A write lays its changes over the sorted
 * pairs, and they are merged in once they are many.
 */
public final class Pairs {
    static final Pairs NONE = of(Adjacency.EMPTY, Room.HEAP);

    private static final int FEWEST_MERGED = 256;
    private static final int HELD_PER_CHANGE = 8;

    private final Sorted sorted;

    /** For each pair that differs from the sorted ones, whether it is there. The second has the objects first. */
    private final Treap<Boolean> changes;

    private final Treap<Boolean> changesByObject;
    private final int changeCount;
    private final int size;
    private volatile @Nullable Pairs merged;

    /** The pairs by subject, and by object once that is asked for. */
    private static final class Sorted {
        private final Adjacency forward;
        private final Room room;
        private final Supplier<Adjacency> reverse;
        private volatile @Nullable Adjacency backward;

        Sorted(Adjacency forward, Supplier<Adjacency> reverse, Room room) {
            this.forward = forward;
            this.reverse = reverse;
            this.room = room;
        }

        Adjacency backward() {
            Adjacency known = backward;
            return known != null ? known : reversed();
        }

        private synchronized Adjacency reversed() {
            Adjacency known = backward;
            known = known != null ? known : reverse.get();
            backward = known;
            return known;
        }
    }

    private Pairs(Sorted sorted, Treap<Boolean> changes, Treap<Boolean> changesByObject, int changeCount, int size) {
        this.sorted = sorted;
        this.changes = changes;
        this.changesByObject = changesByObject;
        this.changeCount = changeCount;
        this.size = size;
    }

    static Pairs of(Adjacency forward, Room room) {
        return of(forward, () -> forward.reversed(room), room);
    }

    static Pairs of(Adjacency forward, Supplier<Adjacency> backward, Room room) {
        return new Pairs(new Sorted(forward, backward, room), new Treap<>(), new Treap<>(), 0, forward.size());
    }

    public int size() {
        return size;
    }

    /** By subject. With changes, the first call takes time in proportion to the size. */
    public Adjacency forward() {
        return merged().sorted.forward;
    }

    /** By object. The first call takes time in proportion to the size. */
    public Adjacency backward() {
        return merged().sorted.backward();
    }

    /** By subject, as they were before the changes that are laid over them. */
    public Adjacency roughly() {
        return sorted.forward;
    }

    /** The same by object. */
    public Adjacency roughlyBackward() {
        return sorted.backward();
    }

    private Pairs merged() {
        Pairs known = changeCount == 0 ? this : merged;
        if (known == null) {
            AdjacencyBuilder all = new AdjacencyBuilder(size, sorted.room);
            for (PairCursor pairs = bySubject(Columns.ANY, Columns.ANY); pairs.next(); ) {
                all.add(pairs.key(), pairs.target(), 1);
            }
            known = of(all.build(), sorted.room);
            merged = known;
        }
        return known;
    }

    PairCursor bySubject(int subject, int object) {
        return new PairCursor(sorted.forward, changes, subject, object);
    }

    PairCursor byObject(int object) {
        return new PairCursor(sorted.backward(), changesByObject, object, Columns.ANY);
    }

    boolean contains(int subject, int object) {
        Boolean changed = changes.get(Adjacency.pair(subject, object));
        return changed != null ? changed : sorted.forward.position(subject, object) != Adjacency.NONE;
    }

    /** These with the pair, or without it. */
    Pairs with(int subject, int object, boolean present) {
        Pairs known = merged;
        if (known != null) {
            return known.with(subject, object, present);
        } else if (contains(subject, object) == present) {
            return this;
        }
        long pair = Adjacency.pair(subject, object);
        long turned = Adjacency.pair(object, subject);
        int newSize = size + (present ? 1 : -1);
        Pairs next = changes.get(pair) == null
                ? new Pairs(
                        sorted,
                        changes.with(pair, present),
                        changesByObject.with(turned, present),
                        changeCount + 1,
                        newSize)
                : new Pairs(sorted, changes.without(pair), changesByObject.without(turned), changeCount - 1, newSize);
        return next.changeCount > FEWEST_MERGED + sorted.forward.size() / HELD_PER_CHANGE ? next.merged() : next;
    }

    /** These and more. The list is used up. */
    Pairs plus(PairList more, Room room) {
        if (more.size() >= size / (4 * HELD_PER_CHANGE)) {
            more.addAll(bySubject(Columns.ANY, Columns.ANY));
            return of(more.sorted(), room);
        }
        Pairs all = this;
        for (int i = 0; i < more.size(); i++) {
            all = all.with(more.subject(i), more.object(i), true);
        }
        return all;
    }
}
