package org.furql.internal.engine;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.context.Graphs;
import org.furql.internal.formula.Mapping;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Tells where a query asks a node for a property that the data has on edges. */
record EdgePropertyHints(Storage storage, Graphs graphs, PrefixMap names, boolean fudge) {
    /** So many holders of a predicate must all be reifiers. */
    private static final int SAMPLE = 1_000;

    Set<String> of(PhysicalPlan plan) {
        Set<Node> reifiers = new HashSet<>();
        for (GraphRead read : plan.reads()) {
            for (Edge edge : read.edges()) {
                reifiers.addAll(edge.reifiers());
                if (Mapping.REIFYING.contains(edge.triple().getPredicate())) {
                    reifiers.add(edge.triple().getSubject());
                }
                if (edge.role() instanceof Role.Relationship relationship) {
                    reifiers.add(relationship.twin());
                }
            }
        }
        Set<String> hints = new LinkedHashSet<>();
        for (GraphRead read : plan.reads()) {
            GraphRef graph = graphs.standIn(read.graph());
            for (Edge edge : read.pattern() instanceof Plan.Match ? read.edges() : List.<Edge>of()) {
                Triple triple = edge.triple();
                if (triple.getPredicate().isURI()
                        && !reifiers.contains(triple.getSubject())
                        && !(edge.role() instanceof Role.Relationship)
                        && isNode(edge, plan, graph)) {
                    edgeThatHolds(triple.getPredicate(), graph)
                            .ifPresent(label -> hints.add(sentence(triple.getPredicate(), label)));
                }
            }
        }
        return hints;
    }

    /** Whether the subject is a constant that is no reifier, or is also an end of a path or of a pattern over nodes. */
    private boolean isNode(Edge edge, PhysicalPlan plan, GraphRef graph) {
        Node subject = edge.triple().getSubject();
        if (!subject.isVariable()) {
            return reifiedPredicate(subject, graph).isEmpty();
        }
        return plan.reads().stream()
                .anyMatch(read -> read.pattern() instanceof Plan.Path path
                        ? path.outputs().contains(subject)
                        : read.edges().stream()
                                .map(Edge::triple)
                                .anyMatch(other -> !other.equals(edge.triple())
                                        && other.getPredicate().isURI()
                                        && (subject.equals(other.getObject())
                                                || (subject.equals(other.getSubject())
                                                        && edgeThatHolds(other.getPredicate(), graph)
                                                                .isEmpty()))));
    }

    /** The predicate of an edge that has the property, if only edges seem to have it. */
    private Optional<Node> edgeThatHolds(Node property, GraphRef graph) {
        Optional<Node> label = Optional.empty();
        try (Cursor cursor = storage.find(graph, Node.ANY, property, Node.ANY)) {
            for (int seen = 0; seen < SAMPLE && (seen == 0 || label.isPresent()) && cursor.next(); seen++) {
                label = reifiedPredicate(storage.term(cursor.subject()), graph);
            }
        }
        return label;
    }

    private Optional<Node> reifiedPredicate(Node holder, GraphRef graph) {
        return storage.objects(graph, holder, RDF.Nodes.predicate).stream()
                .findFirst()
                .or(() -> storage.objects(graph, holder, RDF.Nodes.reifies).stream()
                        .filter(Node::isTripleTerm)
                        .map(term -> term.getTriple().getPredicate())
                        .findFirst());
    }

    private String sentence(Node property, Node label) {
        String key = NodeFmtLib.str(property, names);
        String type = NodeFmtLib.str(label, names);
        return fudge
                ? property.getLocalName() + " is a property of relationships; name one, as in (a)-[r:"
                        + label.getLocalName() + "]->(b), and read r." + property.getLocalName()
                : key + " is a property of edges; match it like this: ?a " + type + " ?b {| " + key + " ?value |}";
    }
}
