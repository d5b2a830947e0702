package org.furql.internal.example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.vocabulary.RDF;
import org.furql.DatasetInfo;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.store.Fz;
import org.furql.internal.store.index.TermKind;

/**
 * Finds, by a bounded number of lookups, what examples can be made of. It looks at the default graph, or at the largest
 * one where that is empty, and is used inside a transaction.
 */
final class ExampleSurvey {
    private static final int MOST_PREDICATES = 40;
    private static final int MOST_TRIPLES = 1000;
    private static final int MOST_PROPERTIES = 100;

    /**
     * A predicate that links nodes.
     *
     * @param mutual whether it often links both ways
     * @param measures those that its objects have, the most common first
     * @param hub a node from which it leads on for several steps
     * @param many a number of links that few nodes exceed
     */
    record Link(
            Node predicate,
            boolean fuzzy,
            boolean mutual,
            List<NumericProperty> measures,
            Optional<Node> hub,
            long many) {}

    private final Node name;
    private final Graph graph;
    private final List<DatasetInfo.PredicateInfo> predicates;
    private final List<Link> links;

    ExampleSurvey(DatasetGraph dataset, DatasetInfo info) {
        name = info.graphs().getOrDefault(Quad.defaultGraphIRI, 0L) > 0
                ? Quad.defaultGraphIRI
                : info.graphs().entrySet().stream()
                        .filter(each -> QueryNames.isWritable(each.getKey()))
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(Quad.defaultGraphIRI);
        graph = Quad.isDefaultGraph(name) ? dataset.getDefaultGraph() : dataset.getGraph(name);
        predicates = info.predicates().stream()
                .filter(each -> QueryNames.isOrdinary(each.predicate()) && QueryNames.isWritable(each.predicate()))
                .sorted(Comparator.comparing(each -> each.fuzzyTriples() == 0))
                .limit(MOST_PREDICATES)
                .toList();
        links = predicates.stream().flatMap(this::link).toList();
    }

    boolean isPropertyGraph() {
        return graph.contains(Node.ANY, Fz.ID, Node.ANY);
    }

    Optional<Node> namedGraph() {
        return Optional.of(name).filter(each -> !Quad.isDefaultGraph(each));
    }

    /** The fuzzy ones first, and then the frequent. */
    List<Link> links() {
        return links;
    }

    /** The most frequent one that nodes have. */
    Optional<NumericProperty> measure() {
        return predicates.stream()
                .map(each -> first(Node.ANY, each.predicate(), MOST_TRIPLES))
                .filter(triples ->
                        !triples.isEmpty() && !isReifier(triples.get(0).getSubject()))
                .flatMap(triples -> measures(triples.stream()).stream())
                .findFirst();
    }

    /** The node's text for the key, where it has just one. */
    Optional<String> text(Node node, Node key) {
        List<Triple> found = first(node, key, 2);
        return found.size() == 1
                ? Optional.of(NodeValue.makeNode(found.get(0).getObject()))
                        .filter(NodeValue::isString)
                        .map(NodeValue::getString)
                : Optional.empty();
    }

    private Stream<Link> link(DatasetInfo.PredicateInfo info) {
        Node predicate = info.predicate();
        List<Triple> triples = first(Node.ANY, predicate, MOST_TRIPLES).stream()
                .filter(triple ->
                        triple.getObject().isURI() || triple.getObject().isBlank())
                .toList();
        if (triples.isEmpty() || isReifier(triples.get(0).getSubject())) {
            return Stream.empty();
        }
        List<Node> objects = triples.stream()
                .map(Triple::getObject)
                .distinct()
                .limit(MOST_TRIPLES / 5)
                .toList();
        Optional<Node> hub = triples.stream()
                .filter(triple -> QueryNames.isWritable(triple.getSubject())
                        && graph.contains(triple.getObject(), predicate, Node.ANY))
                .collect(Collectors.groupingBy(Triple::getSubject, Collectors.counting()))
                .entrySet()
                .stream()
                .min(Map.Entry.<Node, Long>comparingByValue()
                        .reversed()
                        .thenComparing(each -> each.getKey().getURI()))
                .map(Map.Entry::getKey);
        Stream<Triple> properties = objects.stream().flatMap(node -> first(node, Node.ANY, MOST_PROPERTIES).stream());
        long returned = triples.stream()
                .filter(triple -> graph.contains(triple.getObject(), predicate, triple.getSubject()))
                .count();
        long[] links = Stream.concat(triples.stream().map(Triple::getSubject), objects.stream())
                .distinct()
                .limit(MOST_TRIPLES / 5)
                .mapToLong(node -> first(node, predicate, MOST_PROPERTIES).size())
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return Stream.of(new Link(
                predicate,
                info.fuzzyTriples() > 0,
                returned > triples.size() / 3,
                measures(properties),
                hub,
                Math.max(2, links[links.length * 9 / 10])));
    }

    private static List<NumericProperty> measures(Stream<Triple> triples) {
        Map<Node, List<Double>> values = new LinkedHashMap<>();
        triples.filter(triple ->
                        QueryNames.isOrdinary(triple.getPredicate()) && QueryNames.isWritable(triple.getPredicate()))
                .forEach(triple -> {
                    double value = TermKind.measure(NodeValue.makeNode(triple.getObject()));
                    if (Math.abs(value) < 1e15) {
                        values.computeIfAbsent(triple.getPredicate(), absent -> new ArrayList<>())
                                .add(value);
                    }
                });
        return values.entrySet().stream()
                .filter(each -> each.getValue().stream().distinct().count() > 1)
                .filter(each ->
                        !each.getKey().getLocalName().matches("(?i:(.*_)?id|lat|lon|lng|latitude|longitude)|.*I[dD]"))
                .map(each -> new NumericProperty(
                        each.getKey(),
                        each.getValue().stream()
                                .mapToDouble(Double::doubleValue)
                                .sorted()
                                .toArray()))
                .sorted(Comparator.<NumericProperty>comparingInt(measure -> -measure.values().length)
                        .thenComparing(measure -> measure.predicate().getURI()))
                .toList();
    }

    private boolean isReifier(Node node) {
        return graph.contains(node, RDF.Nodes.predicate, Node.ANY) || graph.contains(node, RDF.Nodes.reifies, Node.ANY);
    }

    private List<Triple> first(Node subject, Node predicate, int most) {
        List<Triple> triples = new ArrayList<>();
        ExtendedIterator<Triple> found = graph.find(subject, predicate, Node.ANY);
        try {
            while (triples.size() < most && found.hasNext()) {
                triples.add(found.next());
            }
        } finally {
            found.close();
        }
        return triples;
    }
}
