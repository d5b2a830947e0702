package org.furql.internal.quality;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Reads the statements about quality, under their own IRIs or under the same local names in {@code :}. */
public final class QualityStatements {
    private static final String DQV = "http://www.w3.org/ns/dqv#";

    private final Storage storage;
    private final GraphRef graph;
    private final Optional<String> namespace;
    private final PrefixMap prefixes;
    private final Map<Property, List<Node>> predicates = new EnumMap<>(Property.class);

    /** What the model is made of. */
    enum Property {
        ANNOTATION(DQV, "hasQualityAnnotation"),
        IN_DIMENSION(DQV, "inDimension"),
        SERIOUSNESS(Fz.NAMESPACE, "seriousness"),
        BROADER("http://www.w3.org/2004/02/skos/core#", "broader"),
        WEIGHS(Fz.NAMESPACE, "weighs"),
        DIMENSION(Fz.NAMESPACE, "dimension"),
        WEIGHT(Fz.NAMESPACE, "weight"),
        NAME(Fz.NAMESPACE, "name"),
        ID(Fz.NAMESPACE, "id");

        private final String namespace;
        private final String localName;

        Property(String namespace, String localName) {
            this.namespace = namespace;
            this.localName = localName;
        }
    }

    public QualityStatements(Storage storage, GraphRef graph, Map<String, String> prefixes) {
        this.storage = storage;
        this.graph = graph;
        this.namespace = Optional.ofNullable(prefixes.get(""));
        this.prefixes = PrefixMapFactory.create(prefixes);
    }

    /** By subject, the objects of all of the property's triples. */
    Map<Node, Set<Node>> all(Property property) {
        Map<Node, Set<Node>> found = new LinkedHashMap<>();
        for (Node predicate : predicates(property)) {
            try (Cursor cursor = storage.find(graph, Node.ANY, predicate, Node.ANY)) {
                while (cursor.next()) {
                    found.computeIfAbsent(storage.term(cursor.subject()), absent -> new LinkedHashSet<>())
                            .add(storage.term(cursor.object()));
                }
            }
        }
        return found;
    }

    List<Node> of(Node subject, Property property) {
        return predicates(property).stream()
                .flatMap(predicate -> storage.objects(graph, subject, predicate).stream())
                .distinct()
                .toList();
    }

    /** The one number that the subject has for the property, if it has any. */
    OptionalDouble number(Node subject, Property property) {
        double[] numbers = of(subject, property).stream()
                .map(NodeValue::makeNode)
                .mapToDouble(value -> value.isNumber() ? value.getDouble() : Double.NaN)
                .distinct()
                .toArray();
        if (numbers.length > 1 || (numbers.length == 1 && !(numbers[0] >= 0 && Double.isFinite(numbers[0])))) {
            throw new DataError(
                    "the " + property.localName + " of " + spelled(subject) + " must be one number, and not negative");
        }
        return DoubleStream.of(numbers).findFirst();
    }

    /** The triples that the term reifies, in either way. */
    List<Triple> reifiedBy(Node term) {
        List<Triple> triples = new ArrayList<>();
        storage.objects(graph, term, RDF.Nodes.reifies).stream()
                .filter(Node::isTripleTerm)
                .forEach(each -> triples.add(each.getTriple()));
        for (Node subject : storage.objects(graph, term, RDF.Nodes.subject)) {
            for (Node predicate : storage.objects(graph, term, RDF.Nodes.predicate)) {
                storage.objects(graph, term, RDF.Nodes.object)
                        .forEach(object -> triples.add(Triple.create(subject, predicate, object)));
            }
        }
        return triples;
    }

    /** What a term goes by. A property graph's node has its name and its id, and any other term its local name. */
    List<String> names(Node term) {
        boolean imported = !of(term, Property.ID).isEmpty();
        return imported
                ? Stream.of(Property.NAME, Property.ID)
                        .flatMap(property -> of(term, property).stream()
                                .filter(Node::isLiteral)
                                .map(Node::getLiteralLexicalForm)
                                .sorted())
                        .toList()
                : List.of(localName(term));
    }

    static String localName(Node term) {
        return term.toString().replaceFirst("^.*[#/:]", "");
    }

    /** The storage's key for the term, or one that no term has. */
    long key(Node term) {
        return storage.lastingKey(storage.stored(term));
    }

    boolean isUnderDefaultPrefix(Node iri) {
        return namespace
                .filter(start -> iri.getURI().equals(start + localName(iri)))
                .isPresent();
    }

    String spelled(Node term) {
        return NodeFmtLib.str(term, prefixes);
    }

    /** Those that the graph has at all. */
    private List<Node> predicates(Property property) {
        return predicates.computeIfAbsent(
                property,
                absent -> Stream.concat(Stream.of(property.namespace), namespace.stream())
                        .map(start -> NodeFactory.createURI(start + property.localName))
                        .filter(predicate -> storage.contains(graph, Node.ANY, predicate, Node.ANY))
                        .toList());
    }
}
