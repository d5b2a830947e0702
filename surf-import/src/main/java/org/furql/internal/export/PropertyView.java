package org.furql.internal.export;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Fingerprint;
import org.furql.internal.store.write.Reifier;

/**
 * The default graph as a property graph: a type is a label, a literal a property, any other triple an edge for each of
 * its reifiers. It keeps the nodes and the edges, and reads their properties anew on each pass.
 */
final class PropertyView {
    private static final String DISPLACED_DEGREE = EdgeDegrees.DEFAULT_KEY + "_original";

    private final DatasetGraph dataset;
    private final Graph graph;
    private final Names names;
    private final Set<Node> reifiers = new LinkedHashSet<>();
    private final Set<Node> nodes = new LinkedHashSet<>();
    private final List<Triple> unreifiedEdges = new ArrayList<>();

    /** For each reified triple's fingerprint, its degree, or -1 where no reifier has one. */
    private final Long2DoubleMap degrees = new Long2DoubleOpenHashMap();

    PropertyView(DatasetGraph dataset, Losses losses) {
        this.dataset = dataset;
        this.graph = dataset.getDefaultGraph();
        this.names = new Names(dataset, losses);
        dataset.listGraphNodes().forEachRemaining(named -> losses.count(Losses.Kind.NAMED_GRAPH, named));
        for (Node link : List.of(RDF.Nodes.subject, RDF.Nodes.reifies)) {
            graph.find(Node.ANY, link, Node.ANY).forEach(triple -> note(triple.getSubject()));
        }
        graph.find().forEach(triple -> {
            if (!reifiers.contains(triple.getSubject())) {
                nodes.add(triple.getSubject());
            }
            if (isEdge(triple)) {
                nodes.add(triple.getObject());
                if (!degrees.containsKey(key(triple))) {
                    unreifiedEdges.add(triple);
                }
            }
        });
    }

    private void note(Node node) {
        Reifier reifier = describe(node);
        List<Triple> triples = reifier.triples();
        if (!triples.isEmpty() && reifiers.add(node)) {
            triples.forEach(triple -> stored(triple)
                    .ifPresent(stored -> degrees.mergeDouble(key(stored), degree(reifier, triple), Math::max)));
        }
    }

    /** Gives all nodes, and then all edges. */
    void read(PropertyGraphSink sink, Losses losses) {
        nodes.forEach(node -> sink.node(vertex(node, losses)));
        for (Node node : reifiers) {
            Reifier reifier = describe(node);
            reifier.triples().forEach(triple -> reified(triple, reifier, losses).ifPresent(sink::edge));
        }
        unreifiedEdges.forEach(triple -> sink.edge(edge(triple, Map.of())));
    }

    private boolean isEdge(Triple triple) {
        Node object = triple.getObject();
        return !isLabel(triple)
                && (object.isURI() || object.isBlank())
                && !reifiers.contains(triple.getSubject())
                && !reifiers.contains(object);
    }

    private static boolean isLabel(Triple triple) {
        return triple.getPredicate().equals(RDF.Nodes.type)
                && triple.getObject().isURI();
    }

    private Vertex vertex(Node node, Losses losses) {
        Id id = names.id(node);
        List<String> labels = new ArrayList<>();
        Map<Node, List<Node>> values = new HashMap<>();
        graph.find(node, Node.ANY, Node.ANY)
                .filterDrop(this::isEdge)
                .filterDrop(triple -> degrees.getOrDefault(key(triple), 1) == 0)
                .forEach(triple -> {
                    Node object = triple.getObject();
                    if (isLabel(triple)) {
                        labels.add(names.name(object));
                    } else if (!object.isLiteral()) {
                        losses.count(Losses.Kind.NESTED, node, triple.getPredicate(), object);
                    } else if (!(triple.getPredicate().equals(Fz.ID)
                            && object.getLiteralLexicalForm().equals(id.text()))) {
                        values.computeIfAbsent(triple.getPredicate(), absent -> new ArrayList<>(1))
                                .add(object);
                    }
                });
        Collections.sort(labels);
        return new Vertex(id, labels, PropertyValues.of(node, values, names, losses));
    }

    private Optional<Edge> reified(Triple triple, Reifier reifier, Losses losses) {
        double own = degree(reifier, triple);
        if (!graph.contains(triple) || !isEdge(triple)) {
            Losses.Kind ofValue = own >= 0 ? Losses.Kind.VALUE_DEGREE : Losses.Kind.VALUE_ANNOTATION;
            Losses.Kind kind = isLabel(triple) || triple.getObject().isLiteral() ? ofValue : Losses.Kind.NESTED;
            losses.count(
                    graph.contains(triple) ? kind : Losses.Kind.UNASSERTED,
                    triple.getSubject(),
                    triple.getPredicate(),
                    triple.getObject());
            return Optional.empty();
        }
        if (reifier.node().isURI()) {
            losses.count(Losses.Kind.REIFIER_NAME, reifier.node());
        }
        Map<Node, List<Node>> values = new HashMap<>();
        reifier.annotations()
                .filter(property -> !property.equals(Fz.DEGREE))
                .forEach(property -> reifier.values(property).forEach(value -> {
                    if (value.isLiteral()) {
                        values.computeIfAbsent(property, absent -> new ArrayList<>(1))
                                .add(value);
                    } else {
                        losses.count(Losses.Kind.NESTED, reifier.node(), property, value);
                    }
                }));
        Map<String, Value> properties = PropertyValues.of(triple.getSubject(), values, names, losses);
        // An edge without a degree would load as crisp, and outweigh the reifier that gives its triple one.
        putDegree(properties, own >= 0 ? own : degrees.get(key(triple)), triple, losses);
        return Optional.of(edge(triple, properties));
    }

    private static void putDegree(Map<String, Value> properties, double degree, Triple triple, Losses losses) {
        boolean stated = false;
        for (String key :
                properties.keySet().stream().filter(EdgeDegrees::isDefaultKey).toList()) {
            Value value = requireNonNull(properties.get(key));
            double number = value instanceof Value.Single single ? DegreeRule.number(single.literal()) : Double.NaN;
            if (degree < 0 ? value.text().isBlank() : number == degree) {
                stated = true;
            } else {
                losses.count(
                        Losses.Kind.DISPLACED_DEGREE, triple.getSubject(), triple.getPredicate(), triple.getObject());
                properties.remove(key);
                properties.putIfAbsent(DISPLACED_DEGREE, value);
            }
        }
        if (degree >= 0 && !stated) {
            properties.put(
                    EdgeDegrees.DEFAULT_KEY,
                    Value.of(NodeFactory.createLiteralDT(Double.toString(degree), XSDDatatype.XSDdouble)));
        }
    }

    private Edge edge(Triple triple, Map<String, Value> properties) {
        return new Edge(
                names.id(triple.getSubject()),
                names.id(triple.getObject()),
                Optional.of(names.name(triple.getPredicate())),
                false,
                properties,
                0);
    }

    private Reifier describe(Node node) {
        return Reifier.read(dataset, Quad.defaultGraphIRI, node);
    }

    /** A database may spell the triple's number another way. */
    private Optional<Triple> stored(Triple triple) {
        return triple.getObject().isLiteral()
                ? graph.find(triple).toList().stream().findFirst()
                : Optional.of(triple);
    }

    private static double degree(Reifier reifier, Triple triple) {
        return reifier.values(Fz.DEGREE).stream()
                .mapToDouble(value -> DegreeRule.STANDARD.degree(value, triple))
                .max()
                .orElse(-1);
    }

    private static long key(Triple triple) {
        return Fingerprint.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                .low();
    }
}
