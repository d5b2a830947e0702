package org.furql.internal.load;

import java.util.List;
import org.apache.jena.graph.Node;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.Reifier;

/** Counts the properties of nodes that have a value in the store, and to which a load is about to add another. */
final class SecondValues {
    private final Changes changes;
    private final ElementTerms terms;
    private long count;

    SecondValues(Changes changes, ElementTerms terms) {
        this.changes = changes;
        this.terms = terms;
    }

    long count() {
        return count;
    }

    PropertyGraphSink sink(ElementTerms.OfFile file) {
        return new PropertyGraphSink() {
            @Override
            public void node(Vertex node) {
                if (!node.properties().isEmpty()) {
                    Reifier stored = changes.describe(terms.graph(), file.nodeOf(node.id()));
                    node.properties()
                            .forEach((key, value) ->
                                    count += gains(stored.values(terms.naming().name(key)), value) ? 1 : 0);
                }
            }

            @Override
            public void edge(Edge edge) {
                // With other properties, an edge is a parallel one.
            }
        };
    }

    private boolean gains(List<Node> stored, Value value) {
        List<Node> held = stored.stream().map(changes::stored).toList();
        return !held.isEmpty()
                && !value.literals().stream().map(changes::stored).allMatch(held::contains);
    }
}
