package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.LongToIntFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.store.DataError;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.Storage;
import org.jspecify.annotations.Nullable;

/** One predicate's triples and reifiers as the storage's keys, on their way to a {@link Relation}. */
final class RawRelation {
    /** A degree below this is 0. */
    private static final double NEGLIGIBLE = 1e-9;

    private final Relation.Key key;
    private final Relation.Kept level;
    private final Storage storage;

    /** Subject, object, subject, object, … */
    private final LongArrayList triples = new LongArrayList();

    /** Reifier, subject, object, reifier, … */
    private final LongArrayList reifications = new LongArrayList();

    /** Where in {@link #reifications} those start that the relation keeps. */
    private final IntArrayList wanted = new IntArrayList();

    private final Long2DoubleOpenHashMap decoded = new Long2DoubleOpenHashMap();
    private @Nullable Triple unasserted;

    RawRelation(Relation.Key key, Relation.Kept level, Storage storage) {
        this.key = key;
        this.level = level;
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
        if (level == Relation.Kept.NONE) {
            return;
        }
        LongSet seen = new LongOpenHashSet();
        LongSet repeated = new LongOpenHashSet();
        for (int i = 0; level == Relation.Kept.PARALLEL && i < reifications.size(); i += 3) {
            if (!seen.add(hashOfTriple(i))) {
                repeated.add(hashOfTriple(i));
            }
        }
        for (int i = 0; i < reifications.size(); i += 3) {
            if (level == Relation.Kept.ALL || repeated.contains(hashOfTriple(i))) {
                wanted.add(i);
                into.add(reifications.getLong(i));
            }
        }
    }

    /** A collision only keeps a reifier that is not needed. */
    private long hashOfTriple(int reification) {
        return HashCommon.murmurHash3(reifications.getLong(reification + 1)) + reifications.getLong(reification + 2);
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
            if (degree >= NEGLIGIBLE) {
                crisp &= degree == 1;
                pairs[kept] = pairs[position];
                degrees[kept++] = degree;
            }
        }
        Adjacency forward = Adjacency.of(Arrays.copyOf(pairs, kept), Arrays.copyOf(degrees, crisp ? 0 : kept));
        return new Relation(
                forward,
                forward.reversed(),
                level,
                reifiers(forward, ids, degreeValues),
                Optional.ofNullable(unasserted));
    }

    /** For each edge, the best degree among its reifiers, or -1 where none has one. */
    private double[] degrees(Adjacency asserted, LongToIntFunction ids, PropertyValues values) {
        double[] degrees = new double[asserted.size()];
        Arrays.fill(degrees, -1);
        for (int i = 0; i < reifications.size(); i += 3) {
            int at = i;
            int position = positionOf(at, asserted, ids);
            values.forEach(reifications.getLong(at), value -> {
                if (position != Adjacency.NONE) {
                    degrees[position] = Math.max(degrees[position], degreeOf(value, at));
                } else if (unasserted == null) {
                    unasserted = tripleOf(at);
                }
            });
        }
        return degrees;
    }

    private double degreeOf(long value, int reification) {
        if (!decoded.containsKey(value)) {
            decoded.put(value, key.rule().degree(storage.term(value), tripleOf(reification)));
        }
        return decoded.get(value);
    }

    private Adjacency reifiers(Adjacency forward, LongToIntFunction ids, PropertyValues values) {
        wanted.removeIf(at -> positionOf(at, forward, ids) == Adjacency.NONE);
        IntToLongFunction pair =
                at -> Adjacency.pair(positionOf(at, forward, ids), ids.applyAsInt(reifications.getLong(at)));
        long[] pairs = sortedAndDistinct(wanted.intStream().mapToLong(pair).toArray());
        double[] degrees = new double[pairs.length];
        for (int at : wanted.toIntArray()) {
            int place = Arrays.binarySearch(pairs, pair.applyAsLong(at));
            degrees[place] = -1;
            values.forEach(
                    reifications.getLong(at), value -> degrees[place] = Math.max(degrees[place], degreeOf(value, at)));
            if (degrees[place] < 0) {
                degrees[place] = forward.degree(positionOf(at, forward, ids));
            }
        }
        return Adjacency.of(pairs, degrees);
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
