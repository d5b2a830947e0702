package org.furql.internal.store.scan;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;

/** Seeks classic reifiers from both ends of their triple at once, so that a hub costs no more than a leaf. */
public final class BothEnds {
    /** About as many triples can be read in a row as one lookup takes. */
    private static final int READS_PER_LOOKUP = 16;

    private BothEnds() {}

    /**
     * The keys of the reifiers with this subject and object. It reads those of the two ends in step and intersects
     * them, unless one end has so many that lookups are quicker.
     */
    public static LongSet reifiers(Storage storage, GraphRef graph, Node subject, Node object) {
        try (Cursor bySubject = storage.find(graph, Node.ANY, RDF.Nodes.subject, subject);
                Cursor byObject = storage.find(graph, Node.ANY, RDF.Nodes.object, object)) {
            List<Cursor> cursors = List.of(bySubject, byObject);
            List<LongList> read = List.of(new LongArrayList(), new LongArrayList());
            int rarer = 0;
            for (; cursors.get(rarer).next(); rarer = 1 - rarer) {
                read.get(rarer).add(cursors.get(rarer).subject());
            }
            LongSet reifiers = new LongLinkedOpenHashSet(read.get(rarer));
            if (readToEnd(cursors.get(1 - rarer), READS_PER_LOOKUP * reifiers.size(), read.get(1 - rarer))) {
                read.get(1 - rarer).retainAll(reifiers);
                return new LongLinkedOpenHashSet(read.get(1 - rarer));
            }
            Node property = rarer == 0 ? RDF.Nodes.object : RDF.Nodes.subject;
            Node end = rarer == 0 ? object : subject;
            reifiers.removeIf((long reifier) -> !storage.contains(graph, storage.term(reifier), property, end));
            return reifiers;
        }
    }

    /** Reads at most so many more subjects, and tells whether that was all of them. */
    private static boolean readToEnd(Cursor cursor, int most, LongList subjects) {
        for (int i = 0; i < most; i++) {
            if (!cursor.next()) {
                return true;
            }
            subjects.add(cursor.subject());
        }
        return false;
    }
}
