package org.furql.internal.store.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * The triple terms that a graph's RDF 1.2 reifiers name.
 *
 * @param predicates their predicates
 * @param respelled those whose object the storage would spell otherwise, under that stored form
 */
public record TripleTerms(Set<Node> predicates, Map<Triple, Set<Node>> respelled) {
    /** Decodes every one of them. */
    static TripleTerms survey(Storage storage, GraphRef graph) {
        Set<Node> predicates = new HashSet<>();
        Map<Triple, Set<Node>> respelled = new HashMap<>();
        try (Cursor cursor = storage.find(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY)) {
            while (cursor.next()) {
                Node term = storage.term(cursor.object());
                if (!term.isTripleTerm()) {
                    continue;
                }
                Triple triple = term.getTriple();
                predicates.add(triple.getPredicate());
                Node stored = storage.stored(triple.getObject());
                if (!stored.equals(triple.getObject())) {
                    Triple plain = Triple.create(triple.getSubject(), triple.getPredicate(), stored);
                    respelled
                            .computeIfAbsent(plain, absent -> new LinkedHashSet<>())
                            .add(term);
                }
            }
        }
        return new TripleTerms(predicates, respelled);
    }
}
