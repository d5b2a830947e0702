package org.furql.internal.engine;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** What a store has, for hints. Without a catalog, it lists nothing to suggest. */
record StoredContents(Storage storage, Optional<Catalog> catalog) implements AbsenceHints.Contents {
    /** A larger graph is not scanned for the name that was meant. */
    private static final long MOST_SCANNED = 500_000;

    @Override
    public boolean mayContain(GraphRef graph, Node predicate, Node object) {
        return storage.contains(graph, Node.ANY, predicate, object);
    }

    @Override
    public List<Node> predicates(GraphRef graph) {
        return isSmall(graph) ? catalog.orElseThrow().predicates(graph) : List.of();
    }

    @Override
    public List<Node> types(GraphRef graph) {
        return isSmall(graph) ? storage.objects(graph, Node.ANY, RDF.Nodes.type) : List.of();
    }

    private boolean isSmall(GraphRef graph) {
        return catalog.isPresent()
                && catalog.get().count(graph, Node.ANY, Node.ANY, Node.ANY, MOST_SCANNED) < MOST_SCANNED;
    }
}
