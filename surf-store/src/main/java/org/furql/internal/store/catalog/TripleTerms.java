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
 * The triples that a graph's RDF 1.2 reifiers name.
 *
 * @param predicates their predicates
 * @param respelled by triple, the reifiers that a lookup by term would miss
 */
public record TripleTerms(Set<Node> predicates, Map<Triple, Set<Node>> respelled) {
    /** Decodes every one of them. */
    static TripleTerms survey(Storage storage, GraphRef graph) {
        Set<Node> predicates = new HashSet<>();
        Map<Triple, Set<Node>> respelled = new HashMap<>();
        try (Cursor cursor = storage.find(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY)) {
            while (cursor.next()) {
                storage.reified(cursor.object()).ifPresent(reified -> {
                    predicates.add(reified.triple().getPredicate());
                    if (reified.respelled()) {
                        respelled
                                .computeIfAbsent(reified.triple(), absent -> new LinkedHashSet<>())
                                .add(storage.term(cursor.subject()));
                    }
                });
            }
        }
        return new TripleTerms(predicates, respelled);
    }
}
