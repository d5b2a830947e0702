package org.furql.internal.propertygraph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.input.Input;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;

/** Puts single nodes and edges in RDF's terms. It knows nothing of the rest of their graph. */
public final class ElementTerms {
    private final Node graph;
    private final Naming naming;
    private final RdfMapping.EdgeDefaults defaults;
    private final EdgeDegrees degrees;
    private final Quantities quantities;
    private final Map<String, Node> names = new HashMap<>();

    public ElementTerms(
            Node graph, Naming naming, RdfMapping.EdgeDefaults defaults, EdgeDegrees degrees, Quantities quantities) {
        this.graph = graph;
        this.naming = naming;
        this.defaults = defaults;
        this.degrees = degrees;
        this.quantities = quantities;
    }

    /** Takes a file's nodes and edges. The ids come once for each mention, and an edge as its one or two arcs. */
    public PropertyGraphSink of(
            Input input, Consumer<Quad> ids, Consumer<Quad> descriptions, Consumer<List<Arc>> edges) {
        String defaultLabel = defaultLabel(input);
        return new PropertyGraphSink() {
            @Override
            public void node(Vertex node) {
                Node subject = naming.node(node.id());
                ids.accept(id(subject, node.id()));
                node.labels()
                        .forEach(
                                label -> descriptions.accept(Quad.create(graph, subject, RDF.Nodes.type, name(label))));
                statements(node.properties())
                        .forEach((key, values) ->
                                values.forEach(value -> descriptions.accept(Quad.create(graph, subject, key, value))));
            }

            @Override
            public void edge(Edge edge) {
                String label = edge.label().orElse(defaultLabel);
                List<Quad> quads = quads(edge, label);
                ids.accept(id(quads.get(0).getSubject(), edge.source()));
                ids.accept(id(quads.get(0).getObject(), edge.target()));
                OptionalDouble degree = degrees.degree(
                        edge.properties(), edge.line(), label, quads.get(0).asTriple(), input);
                Map<Node, List<Node>> annotations = statements(edge.properties());
                List<Node> costs = quantities.of(edge, naming);
                edges.accept(quads.stream()
                        .map(quad -> new Arc(quad, annotations, degree, costs))
                        .toList());
            }
        };
    }

    Node graph() {
        return graph;
    }

    public Naming naming() {
        return naming;
    }

    public EdgeDegrees degrees() {
        return degrees;
    }

    public boolean readsQuantities() {
        return quantities.areNamed();
    }

    public boolean isUndirected() {
        return defaults.undirected();
    }

    private Quad id(Node node, Id id) {
        return Quad.create(graph, node, Fz.ID, NodeFactory.createLiteralString(id.text()));
    }

    private Node name(String name) {
        return names.computeIfAbsent(name, naming::name);
    }

    /** The properties as predicates and objects, in an order that does not depend on the file's. */
    private Map<Node, List<Node>> statements(Map<String, Value> properties) {
        Map<Node, List<Node>> statements = new TreeMap<>(Comparator.comparing(Node::getURI));
        new TreeMap<>(properties).forEach((key, value) -> {
            statements.put(name(key), value.literals());
            if (value instanceof Value.Sequence) {
                statements
                        .computeIfAbsent(Fz.LIST, absent -> new ArrayList<>())
                        .add(new ListOrder(name(key), value.literals()).literal());
            }
        });
        return statements;
    }

    public String defaultLabel(Input input) {
        return defaults.label().orElse(input.fileName().replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    private List<Quad> quads(Edge edge, String label) {
        Node source = naming.node(edge.source());
        Node target = naming.node(edge.target());
        Quad forward = Quad.create(graph, source, name(label), target);
        return (edge.undirected() || defaults.undirected()) && !source.equals(target)
                ? List.of(forward, Quad.create(graph, target, name(label), source))
                : List.of(forward);
    }
}
