package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.furql.internal.store.column.PairList;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.TermTable;

/** Adds triples to one graph by their terms' ids. Nothing is checked or settled, so reifiers must be complete. */
public final class IdWriter {
    private static final int MOST_REMEMBERED = 1 << 16;

    private final Changes changes;
    private final QuadBuffer quads;
    private final int graph;
    private final Predicate<Node> watched;
    private final DegreeCounts degreeCounts;
    private final Int2ObjectOpenHashMap<PairList> lists = new Int2ObjectOpenHashMap<>();
    private final Int2IntOpenHashMap storedIds = new Int2IntOpenHashMap();

    IdWriter(Changes changes, QuadBuffer quads, Node graph, Predicate<Node> watched, DegreeCounts degreeCounts) {
        this.changes = changes;
        this.quads = quads;
        this.graph = quads.graph(graph);
        this.watched = watched;
        this.degreeCounts = degreeCounts;
        storedIds.defaultReturnValue(TermTable.ABSENT);
    }

    public TermTable terms() {
        return quads.terms();
    }

    /** Whether this predicate could make a node a reifier, so that the {@link FuzzyWriter} must see its triples. */
    public boolean needsSettling(Node predicate) {
        return watched.test(predicate);
    }

    /** Where the triples of a predicate go. Their objects must be {@link #stored}, and they must be counted. */
    public PairList list(int predicate) {
        PairList list = lists.get(predicate);
        if (list == null) {
            list = quads.list(graph, predicate);
            lists.put(predicate, list);
        }
        return list;
    }

    /** The id of the term as the dataset holds it. */
    public int stored(int term) {
        if (!changes.respells() || !terms().isTyped(term)) {
            return term;
        }
        int stored = storedIds.get(term);
        if (stored == TermTable.ABSENT) {
            stored = terms().intern(changes.stored(terms().term(term)));
            if (storedIds.size() < MOST_REMEMBERED) {
                storedIds.put(term, stored);
            }
        }
        return stored;
    }

    /** Counts the triples that have been added, and the distinct ones that got a degree, and one of 0. */
    public void count(long triples, long fuzzy, long zero) {
        changes.countAdded(triples);
        degreeCounts.countDistinct(fuzzy, zero);
    }
}
