package org.furql.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** One graph's triples with their degrees and their reifiers. */
final class FuzzyGraph {
    private static final Node DEGREE = NodeFactory.createURI("urn:furql:ns:degree");

    private final Map<Triple, Double> degrees = new LinkedHashMap<>();
    private final Map<Triple, Set<Node>> reifiers = new HashMap<>();

    /** The spelling is what the storage makes of an object. */
    FuzzyGraph(List<Triple> written, UnaryOperator<Node> spelling) {
        UnaryOperator<Triple> stored =
                triple -> Triple.create(triple.getSubject(), triple.getPredicate(), spelling.apply(triple.getObject()));
        for (Triple triple : written) {
            for (Triple reified : reifiedBy(triple, written)) {
                reifiers.computeIfAbsent(stored.apply(reified), unused -> new HashSet<>())
                        .add(triple.getSubject());
            }
        }
        for (Triple triple : written.stream().map(stored).toList()) {
            double degree = reifiersOf(triple).stream()
                    .flatMap(reifier -> objects(written, reifier, DEGREE).stream())
                    .mapToDouble(value -> Double.parseDouble(value.getLiteralLexicalForm()))
                    .max()
                    .orElse(1);
            if (degree >= Row.TOLERANCE) {
                degrees.put(triple, degree);
            }
        }
    }

    private static List<Triple> reifiedBy(Triple triple, List<Triple> all) {
        List<Triple> reified = new ArrayList<>();
        if (triple.getPredicate().equals(RDF.Nodes.reifies)
                && triple.getObject().isTripleTerm()) {
            reified.add(triple.getObject().getTriple());
        } else if (triple.getPredicate().equals(RDF.Nodes.subject)) {
            for (Node predicate : objects(all, triple.getSubject(), RDF.Nodes.predicate)) {
                for (Node object : objects(all, triple.getSubject(), RDF.Nodes.object)) {
                    reified.add(Triple.create(triple.getObject(), predicate, object));
                }
            }
        }
        return reified;
    }

    private static List<Node> objects(List<Triple> all, Node subject, Node predicate) {
        return all.stream()
                .filter(triple -> triple.getSubject().equals(subject)
                        && triple.getPredicate().equals(predicate))
                .map(Triple::getObject)
                .toList();
    }

    Map<Triple, Double> degrees() {
        return degrees;
    }

    /** Whether they are asserted or not. */
    Stream<Triple> reified() {
        return reifiers.keySet().stream();
    }

    Set<Node> reifiersOf(Triple triple) {
        return reifiers.getOrDefault(triple, Set.of());
    }
}
