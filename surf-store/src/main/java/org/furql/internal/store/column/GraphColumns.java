package org.furql.internal.store.column;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** One graph's triples, by predicate. It never changes. */
final class GraphColumns {
    static final GraphColumns EMPTY = new GraphColumns(new Treap<>(), 0, null, null);

    /** With more predicates than this, a lookup that names none does not ask each. */
    private static final int MOST_ASKED = 48;

    private final Treap<Pairs> byPredicate;
    private final long size;
    private volatile int @Nullable [] predicates;

    /** For each term, at least the predicates that have it as a subject, and as an object. Made when first needed. */
    private volatile @Nullable Pairs ofSubjects;

    private volatile @Nullable Pairs ofObjects;

    private GraphColumns(Treap<Pairs> byPredicate, long size, @Nullable Pairs ofSubjects, @Nullable Pairs ofObjects) {
        this.byPredicate = byPredicate;
        this.size = size;
        this.ofSubjects = ofSubjects;
        this.ofObjects = ofObjects;
    }

    long size() {
        return size;
    }

    Pairs pairs(int predicate) {
        Pairs pairs = byPredicate.get(predicate);
        return pairs == null ? Pairs.NONE : pairs;
    }

    /** In ascending order. The array must not be changed. */
    int[] predicates() {
        int[] known = predicates;
        if (known == null) {
            known = byPredicate.entries().stream()
                    .mapToInt(entry -> (int) entry.key())
                    .toArray();
            predicates = known;
        }
        return known;
    }

    /** The predicates that may have this subject and object, of which each may be {@link Columns#ANY}. */
    int[] predicatesFor(int subject, int object, Room room) {
        if (predicates().length <= MOST_ASKED || (subject == Columns.ANY && object == Columns.ANY)) {
            return predicates();
        }
        Pairs listed = subject != Columns.ANY ? ofSubjects : ofObjects;
        listed = listed != null ? listed : list(subject != Columns.ANY, room);
        IntList found = new IntArrayList();
        for (PairCursor each = listed.bySubject(subject != Columns.ANY ? subject : object, Columns.ANY);
                each.next(); ) {
            found.add(each.target());
        }
        return found.toIntArray();
    }

    private Pairs list(boolean subjects, Room room) {
        PairList list = new PairList(room);
        for (int predicate : predicates()) {
            Adjacency edges =
                    subjects ? pairs(predicate).forward() : pairs(predicate).backward();
            for (int row = 0; row < edges.rows(); row++) {
                list.add(edges.key(row), predicate);
            }
        }
        Pairs listed = Pairs.of(list.sorted(), room);
        if (subjects) {
            ofSubjects = listed;
        } else {
            ofObjects = listed;
        }
        return listed;
    }

    GraphColumns with(int predicate, Pairs pairs) {
        return with(predicate, pairs, null, null);
    }

    /** This graph with the triple, or without it. */
    GraphColumns with(int subject, int predicate, int object, boolean present, Room room) {
        Pairs before = pairs(predicate);
        if (before.contains(subject, object) == present) {
            return this;
        }
        Pairs after = (before.size() == 0 ? Pairs.of(Adjacency.EMPTY, room) : before).with(subject, object, present);
        Pairs subjects = ofSubjects;
        Pairs objects = ofObjects;
        return with(
                predicate,
                after,
                subjects == null || !present ? subjects : subjects.with(subject, predicate, true),
                objects == null || !present ? objects : objects.with(object, predicate, true));
    }

    private GraphColumns with(int predicate, Pairs pairs, @Nullable Pairs subjects, @Nullable Pairs objects) {
        int before = pairs(predicate).size();
        GraphColumns next = new GraphColumns(
                pairs.size() == 0 ? byPredicate.without(predicate) : byPredicate.with(predicate, pairs),
                size - before + pairs.size(),
                subjects,
                objects);
        next.predicates = before > 0 && pairs.size() > 0 ? predicates : null;
        return next;
    }
}
