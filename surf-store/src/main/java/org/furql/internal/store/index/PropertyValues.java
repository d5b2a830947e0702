package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.LongConsumer;
import org.apache.jena.graph.Node;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** The values that some subjects have for one property, as keys. Nearly every subject has exactly one. */
final class PropertyValues {
    /** Up to this many subjects, a lookup for each beats a scan of the property. */
    private static final int FEW = 2_000;

    private final Long2LongOpenHashMap first;
    private final Long2ObjectOpenHashMap<LongSet> further = new Long2ObjectOpenHashMap<>();

    PropertyValues(Storage storage, GraphRef graph, LongSet subjects, Node property) {
        first = new Long2LongOpenHashMap(subjects.size());
        if (subjects.size() <= FEW) {
            subjects.forEach(subject -> read(storage.find(graph, storage.term(subject), property, Node.ANY), subjects));
        } else {
            read(storage.find(graph, Node.ANY, property, Node.ANY), subjects);
        }
    }

    private void read(Cursor cursor, LongSet subjects) {
        try (cursor) {
            while (cursor.next()) {
                long subject = cursor.subject();
                if (!subjects.contains(subject)) {
                    continue;
                }
                if (first.containsKey(subject)) {
                    further.computeIfAbsent(subject, absent -> new LongOpenHashSet())
                            .add(cursor.object());
                } else {
                    first.put(subject, cursor.object());
                }
            }
        }
    }

    void forEach(long subject, LongConsumer action) {
        if (first.containsKey(subject)) {
            action.accept(first.get(subject));
            if (further.containsKey(subject)) {
                further.get(subject).forEach(action);
            }
        }
    }
}
