package org.furql.internal.store.scan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.graph.GraphUnionRead;

/** Any Jena dataset, read through its graphs. A term has a key once a cursor has been asked for it. */
final class GraphStorage implements Storage {
    private final DatasetGraph dataset;
    private final TermKeys keys;
    private final AtomicBoolean cancelled;
    private final Map<GraphRef, Graph> graphs = new HashMap<>();

    GraphStorage(DatasetGraph dataset, TermKeys keys, AtomicBoolean cancelled) {
        this.dataset = dataset;
        this.keys = keys;
        this.cancelled = cancelled;
    }

    @Override
    public Cursor find(GraphRef graph, Node subject, Node predicate, Node object) {
        return new IteratorCursor<>(graph(graph).find(any(subject), any(predicate), any(object)), cancelled) {
            @Override
            public long subject() {
                return keys.assign(current().getSubject());
            }

            @Override
            public long predicate() {
                return keys.assign(current().getPredicate());
            }

            @Override
            public long object() {
                return keys.assign(current().getObject());
            }
        };
    }

    static Node any(Node node) {
        return node.isVariable() ? Node.ANY : node;
    }

    @Override
    public OptionalLong key(Node term) {
        return keys.find(term);
    }

    @Override
    public long lastingKey(Node term) {
        return keys.assign(term);
    }

    @Override
    public Node term(long key) {
        return keys.term(key);
    }

    @Override
    public Graph graph(GraphRef graph) {
        return graphs.computeIfAbsent(graph, absent -> merged(dataset, graph));
    }

    /** Some datasets create a graph that they are asked for, so only those that exist are asked for. */
    static Graph merged(DatasetGraph dataset, GraphRef graph) {
        List<Node> names = graph.names().stream()
                .filter(name -> Quad.isDefaultGraph(name) || Quad.isUnionGraph(name) || dataset.containsGraph(name))
                .toList();
        if (names.size() != 1) {
            return names.isEmpty() ? Graph.emptyGraph : new GraphUnionRead(dataset, names);
        }
        Node name = names.get(0);
        if (Quad.isDefaultGraph(name)) {
            return dataset.getDefaultGraph();
        }
        return Quad.isUnionGraph(name) ? dataset.getUnionGraph() : dataset.getGraph(name);
    }
}
