package org.furql.internal.propertygraph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.input.Input;
import org.furql.internal.input.Passes;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Fingerprint;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.Origin;

/**
 * Writes a property graph as fuzzy RDF. A first pass over all files finds the declared nodes and the parallel edges, so
 * the order of the files does not matter. It keeps a few bytes per node and edge.
 */
public final class RdfMapping {
    private static final int SEEN = 1;
    private static final int PARALLEL = 2;
    private static final int FUZZY = 4;
    private static final int DECLARED = 1;
    private static final int WRITTEN = 2;

    private final FuzzyWriter writer;
    private final Node graph;
    private final Naming naming;
    private final EdgeDefaults defaults;
    private final EdgeDegrees degrees;
    private final Quantities quantities;
    private final Map<String, Node> names = new HashMap<>();
    private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap triples = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap identicalEdges = new Long2IntOpenHashMap();
    private long declaredNodes;
    private long edges;
    private long crispEdges;

    /** What holds for edges whose file does not say. */
    public record EdgeDefaults(Optional<String> label, boolean undirected) {}

    public RdfMapping(
            FuzzyWriter writer,
            Node graph,
            Naming naming,
            EdgeDefaults defaults,
            EdgeDegrees degrees,
            Quantities quantities) {
        this.quantities = quantities;
        this.writer = writer;
        this.graph = graph;
        this.naming = naming;
        this.defaults = defaults;
        this.degrees = degrees;
    }

    /** Writes the one graph that the files make up. */
    public void write(List<PropertyGraphReader> files, Passes passes) {
        pass("Surveying", files, Survey::new, passes);
        declaredNodes = nodes.size();
        pass("Writing", files, Writing::new, passes);
    }

    public long edges() {
        return edges;
    }

    /** The edges that have no degree. */
    public long crispEdges() {
        return crispEdges;
    }

    /** The nodes that only edges name, where other nodes are declared. */
    public long undeclaredNodes() {
        return declaredNodes == 0 ? 0 : nodes.size() - declaredNodes;
    }

    private static void pass(
            String step, List<PropertyGraphReader> files, Function<Input, PropertyGraphSink> sink, Passes passes) {
        passes.over(step, files, PropertyGraphReader::input, file -> {
            file.read(sink.apply(file.input()));
            return file;
        });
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

    private String defaultLabel(Input input) {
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

    private final class Survey implements PropertyGraphSink {
        private final String defaultLabel;

        Survey(Input input) {
            this.defaultLabel = defaultLabel(input);
        }

        @Override
        public void node(Vertex node) {
            nodes.put(Fingerprint.of(naming.node(node.id())).low(), DECLARED);
        }

        @Override
        public void edge(Edge edge) {
            String label = edge.label().orElse(defaultLabel);
            int fuzzy = degrees.hasDegree(edge, label) ? FUZZY : 0;
            for (Quad quad : quads(edge, label)) {
                long triple = Fingerprint.of(quad).low();
                int before = triples.get(triple);
                triples.put(triple, before | (before == 0 ? SEEN : PARALLEL) | fuzzy);
            }
        }
    }

    private final class Writing implements PropertyGraphSink {
        private final Input input;
        private final String defaultLabel;

        Writing(Input input) {
            this.input = input;
            this.defaultLabel = defaultLabel(input);
        }

        @Override
        public void node(Vertex node) {
            Node subject = naming.node(node.id());
            writeId(subject, node.id());
            node.labels().forEach(label -> add(subject, RDF.Nodes.type, name(label)));
            statements(node.properties()).forEach((key, values) -> values.forEach(value -> add(subject, key, value)));
        }

        @Override
        public void edge(Edge edge) {
            String label = edge.label().orElse(defaultLabel);
            List<Quad> quads = quads(edge, label);
            writeId(quads.get(0).getSubject(), edge.source());
            writeId(quads.get(0).getObject(), edge.target());
            OptionalDouble degree = degrees.degree(edge, label, quads.get(0).asTriple(), input);
            edges++;
            crispEdges += degree.isEmpty() ? 1 : 0;
            Map<Node, List<Node>> annotations = statements(edge.properties());
            List<Node> costs = quantities.of(edge, naming);
            quads.forEach(quad -> write(quad, annotations, degree, costs));
        }

        private void write(Quad quad, Map<Node, List<Node>> annotations, OptionalDouble degree, List<Node> costs) {
            int state = triples.get(Fingerprint.of(quad).low());
            boolean parallel = (state & PARALLEL) != 0;
            if (annotations.isEmpty() && !parallel) {
                writer.add(quad, Origin.UNKNOWN);
                return;
            }
            // The triple has its best reifier's degree, so a crisp edge must say 1 beside a fuzzy twin.
            boolean outweighs = degree.isEmpty() && (state & FUZZY) != 0;
            Node reifier = reifier(quad, annotations, parallel);
            writer.addReified(quad, reifier, annotations, outweighs ? OptionalDouble.of(1) : degree);
            costs.forEach(cost -> add(reifier, Fz.QUANTITY, cost));
        }

        /** Named for all that the edge says, and for its rank among identical ones: a second load changes nothing. */
        private Node reifier(Quad quad, Map<Node, List<Node>> annotations, boolean parallel) {
            List<Node> terms =
                    new ArrayList<>(List.of(graph, quad.getSubject(), quad.getPredicate(), quad.getObject()));
            annotations.forEach((key, values) -> values.forEach(value -> Collections.addAll(terms, key, value)));
            Fingerprint content = Fingerprint.of(terms.toArray(Node[]::new));
            int rank = parallel ? identicalEdges.addTo(content.low(), 1) : 0;
            return new Fingerprint(content.high(), content.low() + rank).blankNode();
        }

        private void writeId(Node node, Id id) {
            if (nodes.put(Fingerprint.of(node).low(), WRITTEN) != WRITTEN) {
                add(node, Fz.ID, NodeFactory.createLiteralString(id.text()));
            }
        }

        private void add(Node subject, Node predicate, Node object) {
            writer.add(Quad.create(graph, subject, predicate, object), Origin.UNKNOWN);
        }
    }
}
