package org.furql.internal.store.column;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;

/** Many quads on their way into columns. They are sorted once, at the end. */
public final class QuadBuffer {
    private final Columns before;
    private final TermTable terms;
    private final Long2ObjectLinkedOpenHashMap<PairList> lists = new Long2ObjectLinkedOpenHashMap<>();

    /** The columns are the latest version. */
    public QuadBuffer(Columns before) {
        this.before = before;
        this.terms = before.terms();
    }

    public TermTable terms() {
        return terms;
    }

    public boolean isEmpty() {
        return lists.isEmpty();
    }

    /** The id by which {@link #list} knows a graph. */
    public int graph(Node name) {
        return before.internGraph(name);
    }

    /** Where the triples of a predicate go. */
    public PairList list(int graph, int predicate) {
        long key = Adjacency.pair(graph, predicate);
        PairList list = lists.get(key);
        if (list == null) {
            list = new PairList(terms.room());
            lists.put(key, list);
        }
        return list;
    }

    public void add(Quad quad) {
        int graph = graph(quad.getGraph());
        int subject = terms.intern(quad.getSubject());
        list(graph, terms.intern(quad.getPredicate())).add(subject, terms.intern(quad.getObject()));
    }

    /** The columns with all that has been gathered. It cannot be used after this. */
    public Columns finish() {
        long[] keys = lists.keySet().toLongArray();
        PairList[] gathered = lists.values().toArray(PairList[]::new);
        lists.clear();
        Pairs[] sorted = new Pairs[keys.length];
        Cores.forEach(keys.length, i -> {
            sorted[i] =
                    before.pairs((int) (keys[i] >> Integer.SIZE), (int) keys[i]).plus(gathered[i], terms.room());
            gathered[i] = new PairList(terms.room());
        });
        Columns all = before;
        for (int i = 0; i < keys.length; i++) {
            all = all.with((int) (keys[i] >> Integer.SIZE), (int) keys[i], sorted[i]);
        }
        return all;
    }
}
