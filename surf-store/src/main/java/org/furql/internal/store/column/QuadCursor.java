package org.furql.internal.store.column;

import org.apache.jena.sparql.core.Quad;

/** Steps through the quads that fit a pattern, graph by graph and predicate by predicate. */
public final class QuadCursor {
    private static final PairCursor DONE = new PairCursor(Adjacency.EMPTY, new Treap<>(), Columns.ANY, Columns.ANY);

    private final Columns columns;
    private final int[] graphs;
    private final int subject;
    private final int predicate;
    private final int object;
    private final boolean byObject;
    private GraphColumns triples = GraphColumns.EMPTY;
    private int[] predicates = {};
    private int graphsTaken;
    private int predicatesTaken;
    private PairCursor pairs = DONE;

    QuadCursor(Columns columns, int[] graphs, int subject, int predicate, int object) {
        this.columns = columns;
        this.graphs = graphs;
        this.subject = subject;
        this.predicate = predicate;
        this.object = object;
        this.byObject = subject == Columns.ANY && object != Columns.ANY;
    }

    /** Moves to the next quad, and tells whether there is one. */
    public boolean next() {
        while (!pairs.next()) {
            if (predicatesTaken < predicates.length) {
                Pairs next = triples.pairs(predicates[predicatesTaken++]);
                pairs = byObject ? next.byObject(object) : next.bySubject(subject, object);
            } else if (graphsTaken < graphs.length) {
                triples = columns.graph(graphs[graphsTaken++]);
                predicates = predicate == Columns.ANY
                        ? triples.predicatesFor(subject, object, columns.terms().room())
                        : new int[] {predicate};
                predicatesTaken = 0;
            } else {
                return false;
            }
        }
        return true;
    }

    public int subject() {
        return byObject ? pairs.target() : pairs.key();
    }

    public int predicate() {
        return predicates[predicatesTaken - 1];
    }

    public int object() {
        return byObject ? pairs.key() : pairs.target();
    }

    public Quad quad() {
        TermTable terms = columns.terms();
        return Quad.create(
                columns.graphName(graphs[graphsTaken - 1]),
                terms.term(subject()),
                terms.term(predicate()),
                terms.term(object()));
    }
}
