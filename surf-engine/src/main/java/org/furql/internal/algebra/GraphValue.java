package org.furql.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.Mapping;
import org.furql.internal.score.Degrees;
import org.furql.internal.value.Values;

/**
 * A fuzzy graph as a value.
 *
 * @param facts each with the number of times that it occurs, since parallel relationships may be alike
 */
public record GraphValue(Set<Node> nodes, Map<Fact, Integer> facts) {
    /** The label's relationships become crisp from the level on, and are gone below it. */
    public GraphValue cut(Node label, double level, Node degreeKey) {
        Map<Fact, Integer> kept = new LinkedHashMap<>();
        facts.forEach((fact, count) -> {
            if (!fact.isRelationship() || !fact.triple().getPredicate().equals(label)) {
                kept.put(fact, count);
            } else if (fact.degree() >= Degrees.floorOf(level)) {
                kept.merge(fact.crisp(degreeKey), count, Integer::sum);
            }
        });
        return new GraphValue(nodes, kept);
    }

    public GraphValue withOnlyEdges(Set<Node> labels) {
        return new GraphValue(
                nodes,
                where(fact ->
                        !fact.isRelationship() || labels.contains(fact.triple().getPredicate())));
    }

    public GraphValue withOnlyNodes(Set<Node> types) {
        Set<Node> kept = facts.keySet().stream()
                .map(Fact::triple)
                .filter(triple -> triple.getPredicate().equals(RDF.Nodes.type) && types.contains(triple.getObject()))
                .map(Triple::getSubject)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new GraphValue(
                kept,
                where(fact -> kept.contains(fact.triple().getSubject())
                        && (!fact.isRelationship()
                                || kept.contains(fact.triple().getObject()))));
    }

    private Map<Fact, Integer> where(Predicate<Fact> test) {
        Map<Fact, Integer> kept = new LinkedHashMap<>(facts);
        kept.keySet().removeIf(test.negate());
        return kept;
    }

    /** As fuzzy RDF with classic reifiers. A node that would be in no triple gets an {@code fz:id}. */
    public void writeTo(Graph graph) {
        Map<Triple, List<Fact>> byTriple = new LinkedHashMap<>();
        facts.forEach((fact, count) -> byTriple.computeIfAbsent(fact.triple(), absent -> new ArrayList<>())
                .addAll(Collections.nCopies(count, fact)));
        Set<Node> bare = new LinkedHashSet<>(nodes);
        byTriple.forEach((triple, twins) -> {
            graph.add(triple);
            bare.removeAll(List.of(triple.getSubject(), triple.getObject()));
            boolean graded = twins.stream().anyMatch(twin -> twin.degree() < 1);
            if (graded || twins.size() > 1 || !twins.get(0).annotations().isEmpty()) {
                twins.forEach(twin -> reify(twin, graded, graph));
            }
        });
        bare.forEach(node -> graph.add(placeholder(node)));
    }

    /** The triple that keeps a node in RDF where nothing else does. It is not read back. */
    static Triple placeholder(Node node) {
        return Triple.create(node, Mapping.ID, NodeFactory.createLiteralString(node.isURI() ? node.getURI() : ""));
    }

    private static void reify(Fact fact, boolean graded, Graph graph) {
        Node reifier = NodeFactory.createBlankNode();
        graph.add(reifier, RDF.Nodes.subject, fact.triple().getSubject());
        graph.add(reifier, RDF.Nodes.predicate, fact.triple().getPredicate());
        graph.add(reifier, RDF.Nodes.object, fact.triple().getObject());
        if (graded) {
            graph.add(reifier, Mapping.DEGREE, Values.literal(fact.degree()));
        }
        fact.annotations().forEach(each -> graph.add(reifier, each.getPredicate(), each.getObject()));
    }
}
