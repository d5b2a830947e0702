package org.furql.internal.propertygraph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Map;
import org.furql.internal.store.column.TermTable;

/** Adds one file's nodes and edges to a graph by their ids. Edges that say the same are put in RDF's terms once. */
final class IdSink implements PropertyGraphSink {
    private static final int MOST_REMEMBERED = 1 << 16;
    private static final int UNKNOWN = -1;

    private final RdfMapping graph;
    private final TermTable terms;
    private final ElementTerms.OfFile file;
    private final Object2IntOpenHashMap<Id> nodes = new Object2IntOpenHashMap<>();

    /** The numbers that {@link Annotations} gave. */
    private final Object2IntOpenHashMap<Description> notes = new Object2IntOpenHashMap<>();

    private record Description(int label, Map<String, Value> properties) {}

    IdSink(RdfMapping graph, ElementTerms.OfFile file) {
        this.graph = graph;
        this.terms = graph.terms();
        this.file = file;
        nodes.defaultReturnValue(UNKNOWN);
        notes.defaultReturnValue(UNKNOWN);
    }

    @Override
    public void node(Vertex node) {
        int subject = idOf(node.id());
        graph.declare(subject);
        node.labels().forEach(label -> label(node.id(), label));
        graph.elements()
                .statements(node.properties())
                .forEach((key, values) ->
                        values.forEach(value -> graph.add(subject, terms.intern(key), terms.intern(value))));
    }

    @Override
    public void label(Id node, String label) {
        graph.addLabel(idOf(node), terms.intern(file.labelOf(label)));
    }

    @Override
    public void edge(Edge edge) {
        int source = idOf(edge.source());
        int target = idOf(edge.target());
        int label = terms.intern(file.labelOf(edge.label().orElse(file.defaultLabel())));
        graph.addEdge(source, label, target, notesOf(edge, label), file.isUndirected(edge.undirected()));
    }

    private int idOf(Id id) {
        int node = nodes.getInt(id);
        if (node == UNKNOWN) {
            node = graph.node(id, file);
            if (nodes.size() < 4 * MOST_REMEMBERED) {
                nodes.put(id, node);
            }
        }
        return node;
    }

    private int notesOf(Edge edge, int label) {
        Description description = new Description(label, edge.properties());
        int number = notes.getInt(description);
        if (number == UNKNOWN) {
            long remarks = graph.elements().degrees().remarks();
            number = graph.annotations().of(file.arcs(edge).get(0));
            // A value that is clamped or tiny is counted each time.
            if (notes.size() < MOST_REMEMBERED && graph.elements().degrees().remarks() == remarks) {
                notes.put(description, number);
            }
        }
        return number;
    }
}
