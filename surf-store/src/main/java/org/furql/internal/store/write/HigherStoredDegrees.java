package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;

/** Counts the triples to which a load gives a lower degree than they have in the store, and which so keep theirs. */
final class HigherStoredDegrees {
    private final Changes changes;

    /** The best degrees, by their triples' fingerprints. */
    private final Long2DoubleOpenHashMap given = new Long2DoubleOpenHashMap();

    private final Long2DoubleOpenHashMap stored = new Long2DoubleOpenHashMap();

    HigherStoredDegrees(Changes changes) {
        this.changes = changes;
    }

    /** For a degree that has just been written. A triple that is new has no other to look for. */
    void note(Quad quad, double degree, boolean isNew) {
        long triple = changes.fingerprint(quad);
        boolean first = !given.containsKey(triple);
        given.mergeDouble(triple, degree, Math::max);
        if (first && !isNew && degree < 1) {
            Reifier.of(changes, quad).stream()
                    .flatMap(reifier -> reifier.values(Fz.DEGREE).stream())
                    .mapToDouble(DegreeRule::number)
                    .filter(number -> number > degree)
                    .max()
                    .ifPresent(best -> stored.put(triple, best));
        }
    }

    long count() {
        return stored.keySet()
                .longStream()
                .filter(triple -> stored.get(triple) > given.get(triple))
                .count();
    }
}
