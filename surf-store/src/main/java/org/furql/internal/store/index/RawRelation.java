package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongToIntFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.Storage;
import org.jspecify.annotations.Nullable;

/** One predicate's triples and reifiers as the storage's keys, on their way to a {@link Relation}. */
final class RawRelation {
    private final Relation.Key key;
    private final boolean keepsReifiers;
    private final Storage storage;

    /** Subject, object, subject, object, … */
    private final LongArrayList triples = new LongArrayList();

    /** Reifier, subject, object, reifier, … */
    private final LongArrayList reifications = new LongArrayList();

    private @Nullable Triple unasserted;

    RawRelation(Relation.Key key, boolean keepsReifiers, Storage storage) {
        this.key = key;
        this.keepsReifiers = keepsReifiers;
        this.storage = storage;
        try (Cursor cursor = storage.find(key.graph(), Node.ANY, key.predicate(), Node.ANY)) {
            while (cursor.next()) {
                triples.add(cursor.subject());
                triples.add(cursor.object());
            }
        }
    }

    Relation.Key key() {
        return key;
    }

    void addReifier(long reifier, long subject, long object) {
        reifications.add(reifier);
        reifications.add(subject);
        reifications.add(object);
    }

    void collectReifiers(LongSet into) {
        for (int i = 0; i < reifications.size(); i += 3) {
            into.add(reifications.getLong(i));
        }
    }

    /** Adds the keys that need an id. */
    void collectKeys(LongSet into) {
        triples.forEach((LongConsumer) into::add);
        if (keepsReifiers) {
            collectReifiers(into);
        }
    }

    /**
     * Builds the relation.
     *
     * @param ids by key, and {@link Dictionary#ABSENT} for a key that has none
     * @throws DataError if a triple's degree is none
     */
    Relation build(LongToIntFunction ids, PropertyValues degreeValues) {
        long[] pairs = new long[triples.size() / 2];
        Arrays.setAll(
                pairs,
                i -> Adjacency.pair(
                        ids.applyAsInt(triples.getLong(2 * i)), ids.applyAsInt(triples.getLong(2 * i + 1))));
        pairs = sortedAndDistinct(pairs);
        Adjacency asserted = Adjacency.of(pairs, new double[0]);
        double[] degrees = degrees(asserted, ids, degreeValues);
        int kept = 0;
        boolean crisp = true;
        for (int position = 0; position < pairs.length; position++) {
            double degree = degrees[position] < 0 ? 1 : degrees[position];
            if (degree > 0) {
                crisp &= degree == 1;
                pairs[kept] = pairs[position];
                degrees[kept++] = degree;
            }
        }
        Adjacency forward = Adjacency.of(Arrays.copyOf(pairs, kept), Arrays.copyOf(degrees, crisp ? 0 : kept));
        return new Relation(
                forward,
                forward.reversed(),
                keepsReifiers ? Optional.of(reifiers(forward, ids)) : Optional.empty(),
                Optional.ofNullable(unasserted));
    }

    /** For each edge, the best degree among its reifiers, or -1 where none has one. */
    private double[] degrees(Adjacency asserted, LongToIntFunction ids, PropertyValues values) {
        double[] degrees = new double[asserted.size()];
        Arrays.fill(degrees, -1);
        Long2DoubleOpenHashMap decoded = new Long2DoubleOpenHashMap();
        for (int i = 0; i < reifications.size(); i += 3) {
            int at = i;
            int position = positionOf(at, asserted, ids);
            values.forEach(reifications.getLong(at), value -> {
                if (position != Adjacency.NONE) {
                    if (!decoded.containsKey(value)) {
                        decoded.put(value, key.rule().degree(storage.term(value), tripleOf(at)));
                    }
                    degrees[position] = Math.max(degrees[position], decoded.get(value));
                } else if (unasserted == null) {
                    unasserted = tripleOf(at);
                }
            });
        }
        return degrees;
    }

    private Adjacency reifiers(Adjacency forward, LongToIntFunction ids) {
        LongList pairs = new LongArrayList();
        for (int i = 0; i < reifications.size(); i += 3) {
            int position = positionOf(i, forward, ids);
            if (position != Adjacency.NONE) {
                pairs.add(Adjacency.pair(position, ids.applyAsInt(reifications.getLong(i))));
            }
        }
        return Adjacency.of(sortedAndDistinct(pairs.toLongArray()), new double[0]);
    }

    private int positionOf(int reification, Adjacency edges, LongToIntFunction ids) {
        int subject = ids.applyAsInt(reifications.getLong(reification + 1));
        return subject == Dictionary.ABSENT
                ? Adjacency.NONE
                : edges.position(subject, ids.applyAsInt(reifications.getLong(reification + 2)));
    }

    private Triple tripleOf(int reification) {
        return Triple.create(
                storage.term(reifications.getLong(reification + 1)),
                key.predicate(),
                storage.term(reifications.getLong(reification + 2)));
    }

    private static long[] sortedAndDistinct(long[] pairs) {
        Arrays.sort(pairs);
        int kept = 0;
        for (long pair : pairs) {
            if (kept == 0 || pairs[kept - 1] != pair) {
                pairs[kept++] = pair;
            }
        }
        return kept == pairs.length ? pairs : Arrays.copyOf(pairs, kept);
    }
}
