package org.furql.internal.store.index;

import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** The part of the data that an index is built from, as the storage's keys. Anything may come more than once. */
interface Extent {
    /** Takes a subject and an object. */
    @FunctionalInterface
    interface Visitor {
        void visit(long subject, long object);

        /** Takes those of each triple of the cursor, and closes it. */
        default void visitAll(Cursor cursor) {
            try (cursor) {
                while (cursor.next()) {
                    visit(cursor.subject(), cursor.object());
                }
            }
        }
    }

    void triples(Relation.Key relation, Visitor visitor);

    /** The relation's classic reifiers, each with its predicate. */
    void classicReifiers(Relation.Key relation, Visitor visitor);

    /** The graph's RDF 1.2 reifiers, each with its triple term. */
    void tripleTerms(GraphRef graph, Visitor visitor);

    /** All of the data. */
    record Whole(Storage storage) implements Extent {
        @Override
        public void triples(Relation.Key relation, Visitor visitor) {
            visitor.visitAll(storage.find(relation.graph(), Node.ANY, relation.predicate(), Node.ANY));
        }

        @Override
        public void classicReifiers(Relation.Key relation, Visitor visitor) {
            visitor.visitAll(storage.find(relation.graph(), Node.ANY, RDF.Nodes.predicate, relation.predicate()));
        }

        @Override
        public void tripleTerms(GraphRef graph, Visitor visitor) {
            visitor.visitAll(storage.find(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY));
        }
    }
}
