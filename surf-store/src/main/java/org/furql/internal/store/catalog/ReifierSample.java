package org.furql.internal.store.catalog;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** A look at a graph's first few reifiers, for the warnings and hints that must not cost a scan. */
public final class ReifierSample {
    private static final int SIZE = 25;

    private final Storage storage;
    private final GraphRef graph;
    private final Map<Node, Triple> reified = new LinkedHashMap<>();

    /** Takes classic reifiers of the predicate, which may be a variable, and RDF 1.2 reifiers of any. */
    public ReifierSample(Storage storage, GraphRef graph, Node predicate) {
        this.storage = storage;
        this.graph = graph;
        try (Cursor cursor = storage.find(graph, Node.ANY, RDF.Nodes.predicate, predicate)) {
            for (int i = 0; i < SIZE && cursor.next(); i++) {
                Node reifier = storage.term(cursor.subject());
                for (Node subject : storage.objects(graph, reifier, RDF.Nodes.subject)) {
                    for (Node object : storage.objects(graph, reifier, RDF.Nodes.object)) {
                        reified.put(reifier, Triple.create(subject, storage.term(cursor.object()), object));
                    }
                }
            }
        }
        try (Cursor cursor = storage.find(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY)) {
            for (int i = 0; i < SIZE && cursor.next(); i++) {
                storage.reified(cursor.object())
                        .ifPresent(named -> reified.put(storage.term(cursor.subject()), named.triple()));
            }
        }
    }

    /** A triple that has a degree but is not in the graph. */
    public Optional<Triple> unasserted(DegreeRules rules) {
        for (Map.Entry<Node, Triple> entry : reified.entrySet()) {
            Triple triple = entry.getValue();
            Node property = rules.of(triple.getPredicate()).property();
            if (!storage.contains(graph, triple.getSubject(), triple.getPredicate(), triple.getObject())
                    && storage.contains(graph, entry.getKey(), property, Node.ANY)) {
                return Optional.of(triple);
            }
        }
        return Optional.empty();
    }

    /** The properties whose values on these reifiers are numbers. */
    public Set<Node> numericProperties() {
        Set<Node> properties = new LinkedHashSet<>();
        for (Node reifier : reified.keySet()) {
            try (Cursor cursor = storage.find(graph, reifier, Node.ANY, Node.ANY)) {
                while (cursor.next()) {
                    if (!Double.isNaN(DegreeRule.number(storage.term(cursor.object())))) {
                        properties.add(storage.term(cursor.predicate()));
                    }
                }
            }
        }
        properties.remove(RDF.Nodes.object);
        return properties;
    }
}
