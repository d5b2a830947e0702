package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.Fz;

/** A node in its graph, with all that the graph said of it when it was read. */
public record Reifier(Node graph, Node node, Map<Node, List<Node>> properties) {
    /** The properties that tie a reifier to its triple. */
    public static final Set<Node> LINKS =
            Set.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object, RDF.Nodes.reifies);

    public static Reifier read(DatasetGraph dataset, Node graph, Node node) {
        Reifier reifier = new Reifier(graph, node, new LinkedHashMap<>());
        dataset.find(graph, node, Node.ANY, Node.ANY)
                .forEachRemaining(quad -> reifier.note(quad.getPredicate(), quad.getObject()));
        return reifier;
    }

    public void note(Node property, Node value) {
        properties.computeIfAbsent(property, absent -> new ArrayList<>(1)).add(value);
    }

    /** Gives a triple, and a complete classic reifier of it. */
    public static void classic(
            Quad quad, Node node, Map<Node, List<Node>> annotations, OptionalDouble degree, Consumer<Quad> sink) {
        Node graph = quad.getGraph();
        sink.accept(quad);
        sink.accept(Quad.create(graph, node, RDF.Nodes.subject, quad.getSubject()));
        sink.accept(Quad.create(graph, node, RDF.Nodes.predicate, quad.getPredicate()));
        sink.accept(Quad.create(graph, node, RDF.Nodes.object, quad.getObject()));
        annotations.forEach(
                (property, values) -> values.forEach(value -> sink.accept(Quad.create(graph, node, property, value))));
        degree.ifPresent(value -> sink.accept(Quad.create(graph, node, Fz.DEGREE, FuzzyWriter.literal(value))));
    }

    /** The reifiers of a triple, of both kinds. */
    static List<Reifier> of(Changes changes, Quad quad) {
        Node graph = quad.getGraph();
        Set<Node> nodes = new LinkedHashSet<>();
        Node term = NodeFactory.createTripleTerm(quad.asTriple());
        changes.find(graph, Node.ANY, RDF.Nodes.reifies, term).forEachRemaining(link -> nodes.add(link.getSubject()));
        nodes.addAll(changes.classicCandidates(quad));
        nodes.addAll(changes.respelledReifiers(quad));
        Node stored = changes.stored(term);
        return nodes.stream()
                .map(node -> changes.describe(graph, node))
                .filter(reifier -> reifier.triples().stream()
                        .anyMatch(triple -> changes.stored(NodeFactory.createTripleTerm(triple))
                                .equals(stored)))
                .toList();
    }

    public List<Node> values(Node property) {
        return properties.getOrDefault(property, List.of());
    }

    /** The triples that it reifies: most often one, and none while its statement is incomplete. */
    public List<Triple> triples() {
        Set<Triple> triples = new LinkedHashSet<>();
        for (Node term : values(RDF.Nodes.reifies)) {
            if (term.isTripleTerm()) {
                triples.add(term.getTriple());
            }
        }
        for (Node subject : values(RDF.Nodes.subject)) {
            for (Node predicate : values(RDF.Nodes.predicate)) {
                values(RDF.Nodes.object).forEach(object -> triples.add(Triple.create(subject, predicate, object)));
            }
        }
        return List.copyOf(triples);
    }

    /** The properties that say more than which triple it reifies. */
    public Stream<Node> annotations() {
        return properties.keySet().stream()
                .filter(property -> !LINKS.contains(property))
                .filter(property ->
                        !property.equals(RDF.Nodes.type) || !values(property).equals(List.of(RDF.Nodes.Statement)));
    }

    boolean hasDegree() {
        return properties.containsKey(Fz.DEGREE);
    }

    ReifierKey key() {
        return new ReifierKey(graph, node);
    }

    public Quad quad(Node property, Node value) {
        return Quad.create(graph, node, property, value);
    }
}
