package org.furql.internal.propertygraph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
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
    private final Map<String, Node> keys = new HashMap<>();

    public ElementTerms(
            Node graph, Naming naming, RdfMapping.EdgeDefaults defaults, EdgeDegrees degrees, Quantities quantities) {
        this.graph = graph;
        this.naming = naming;
        this.defaults = defaults;
        this.degrees = degrees;
        this.quantities = quantities;
    }

    public OfFile of(PropertyGraphReader file) {
        return of(file.input(), file.conventions());
    }

    public OfFile of(Input input, Conventions conventions) {
        return new OfFile(input, conventions);
    }

    public Node graph() {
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

    /** The properties as predicates and objects, in an order that does not depend on the file's. */
    public Map<Node, List<Node>> statements(Map<String, Value> properties) {
        Map<Node, List<Node>> statements = new TreeMap<>(Comparator.comparing(Node::getURI));
        new TreeMap<>(properties).forEach((name, value) -> {
            Node key = keys.computeIfAbsent(name, naming::name);
            statements.put(key, value.literals());
            if (value instanceof Value.Sequence) {
                statements
                        .computeIfAbsent(Fz.LIST, absent -> new ArrayList<>())
                        .add(new ListOrder(key, value.literals()).literal());
            }
        });
        return statements;
    }

    /** The terms of one file, under the conventions of its format. */
    public final class OfFile {
        private final Input input;
        private final Conventions conventions;
        private final String defaultLabel;
        private final Map<String, Node> labels = new HashMap<>();

        private OfFile(Input input, Conventions conventions) {
            this.input = input;
            this.conventions = conventions;
            this.defaultLabel = defaults.label().orElse(input.stem());
        }

        /** Takes the nodes and edges. The ids come once for each mention, and an edge as its one or two arcs. */
        public PropertyGraphSink sink(Consumer<Quad> ids, Consumer<Quad> descriptions, Consumer<List<Arc>> edges) {
            return new PropertyGraphSink() {
                @Override
                public void node(Vertex node) {
                    Node subject = mention(node.id());
                    node.labels().forEach(label -> describe(subject, RDF.Nodes.type, labelOf(label)));
                    statements(node.properties())
                            .forEach((key, values) -> values.forEach(value -> describe(subject, key, value)));
                }

                @Override
                public void label(Id node, String label) {
                    describe(nodeOf(node), RDF.Nodes.type, labelOf(label));
                }

                @Override
                public void edge(Edge edge) {
                    mention(edge.source());
                    mention(edge.target());
                    edges.accept(arcs(edge));
                }

                private Node mention(Id id) {
                    return ownIri(id).orElseGet(() -> {
                        Node node = naming.node(id);
                        ids.accept(Quad.create(graph, node, Fz.ID, NodeFactory.createLiteralString(id.text())));
                        return node;
                    });
                }

                private void describe(Node node, Node key, Node value) {
                    descriptions.accept(Quad.create(graph, node, key, value));
                }
            };
        }

        /** The edge in each of its directions. */
        List<Arc> arcs(Edge edge) {
            List<Quad> quads = quads(edge);
            OptionalDouble degree = degree(
                    edge.properties(),
                    edge.line(),
                    edge.label().orElse(defaultLabel),
                    quads.get(0).asTriple());
            Map<Node, List<Node>> annotations = statements(edge.properties());
            List<Node> costs = quantities.of(edge, naming);
            return quads.stream()
                    .map(quad -> new Arc(quad, annotations, degree, costs))
                    .toList();
        }

        /** The triple of each of the edge's directions. */
        public List<Quad> quads(Edge edge) {
            Node source = nodeOf(edge.source());
            Node target = nodeOf(edge.target());
            Node label = labelOf(edge.label().orElse(defaultLabel));
            Quad forward = Quad.create(graph, source, label, target);
            return isUndirected(edge.undirected()) && !source.equals(target)
                    ? List.of(forward, Quad.create(graph, target, label, source))
                    : List.of(forward);
        }

        /** Whether an edge is, given what its file says. */
        public boolean isUndirected(boolean byFile) {
            return byFile || defaults.undirected();
        }

        public Node nodeOf(Id id) {
            return ownIri(id).orElseGet(() -> naming.node(id));
        }

        /** The IRI that the id spells, if it spells one. Such a node has no {@code fz:id}. */
        Optional<Node> ownIri(Id id) {
            return id.space().isEmpty() ? conventions.ids().expand(id.text()) : Optional.empty();
        }

        public Node labelOf(String label) {
            return labels.computeIfAbsent(
                    label, text -> conventions.labels().expand(text).orElseGet(() -> naming.name(text)));
        }

        public String defaultLabel() {
            return defaultLabel;
        }

        /** The degree, or none for a crisp edge, from the properties of the edge on a line. */
        public OptionalDouble degree(Map<String, Value> properties, long line, String label, Triple triple) {
            return degrees.degree(
                    properties, label, triple, conventions, (value, problem) -> input.error(line, value, problem));
        }

        double weight(Map<String, Value> properties, String label) {
            return degrees.weight(properties, label, conventions);
        }

        /** Whether an edge with some label might have its degree under this key. */
        public boolean mayReadDegreesFrom(String key) {
            return conventions.isDegreeKey(key) || degrees.isNamed(key);
        }
    }
}
