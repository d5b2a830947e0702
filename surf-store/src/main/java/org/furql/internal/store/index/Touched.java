package org.furql.internal.store.index;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.scan.BothEnds;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Reified;
import org.furql.internal.store.scan.Storage;

/** The triples that some changes bear on, with all their reifiers, as they are after those changes. */
final class Touched implements Extent {
    /** With more triples than this, reading each again is no quicker than a new index. */
    private static final int MOST = 10_000;

    private final Storage storage;
    private final Map<Relation.Key, Set<Triple>> triples = new LinkedHashMap<>();

    private Touched(Storage storage) {
        this.storage = storage;
    }

    /** Those in the relations, unless they are too many or a lookup might miss one of their reifiers. */
    static Optional<Touched> by(Set<Triple> changed, Set<Relation.Key> relations, Storage storage) {
        Set<Node> parts =
                new HashSet<>(List.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object, RDF.Nodes.reifies));
        relations.forEach(relation -> parts.add(relation.rule().property()));
        Map<Node, List<Triple>> byReifier = changed.stream()
                .filter(triple -> parts.contains(triple.getPredicate()))
                .collect(Collectors.groupingBy(Triple::getSubject));
        Touched touched = new Touched(storage);
        int room = MOST;
        for (Map.Entry<GraphRef, List<Relation.Key>> graph : relations.stream()
                .collect(Collectors.groupingBy(Relation.Key::graph))
                .entrySet()) {
            Set<Triple> all = new LinkedHashSet<>(changed);
            for (Map.Entry<Node, List<Triple>> reifier : byReifier.entrySet()) {
                if (!touched.addNamed(graph.getKey(), reifier.getKey(), reifier.getValue(), all)) {
                    return Optional.empty();
                }
            }
            room -= all.size();
            if (room < 0 || !touched.add(graph.getValue(), all)) {
                return Optional.empty();
            }
        }
        return Optional.of(touched);
    }

    /** Adds each triple that the reifier names or may have named, and tells whether there was room. */
    private boolean addNamed(GraphRef graph, Node reifier, List<Triple> changes, Set<Triple> into) {
        Function<Node, List<Node>> values = property -> Stream.concat(
                        storage.objects(graph, reifier, property).stream(),
                        changes.stream()
                                .filter(change -> change.getPredicate().equals(property))
                                .map(Triple::getObject))
                .distinct()
                .toList();
        List<Node> subjects = values.apply(RDF.Nodes.subject);
        List<Node> predicates = values.apply(RDF.Nodes.predicate);
        List<Node> objects = values.apply(RDF.Nodes.object);
        if ((double) subjects.size() * predicates.size() * objects.size() + into.size() > MOST) {
            return false;
        }
        subjects.forEach(subject -> predicates.forEach(
                predicate -> objects.forEach(object -> into.add(Triple.create(subject, predicate, object)))));
        values.apply(RDF.Nodes.reifies).stream()
                .filter(Node::isTripleTerm)
                .map(Node::getTriple)
                .forEach(into::add);
        // The storage may know better how a triple term's object is typed than the term that it gives back.
        Extent.Visitor named =
                (same, term) -> storage.reified(term).map(Reified::triple).ifPresent(into::add);
        named.visitAll(storage.find(graph, reifier, RDF.Nodes.reifies, Node.ANY));
        return true;
    }

    /** Files the triples under the relations of one graph, and tells whether lookups find all that concerns them. */
    private boolean add(List<Relation.Key> relations, Set<Triple> all) {
        Map<Node, List<Triple>> byPredicate = all.stream().collect(Collectors.groupingBy(Triple::getPredicate));
        for (Relation.Key relation : relations) {
            for (Triple triple : byPredicate.getOrDefault(relation.predicate(), List.of())) {
                Node object = triple.getObject();
                if (object.isTripleTerm()
                        || (storage.mayRespell(object)
                                && storage.contains(relation.graph(), Node.ANY, RDF.Nodes.reifies, Node.ANY))) {
                    return false;
                }
                triples.computeIfAbsent(relation, absent -> new LinkedHashSet<>())
                        .add(Triple.create(triple.getSubject(), triple.getPredicate(), storage.stored(object)));
            }
        }
        return true;
    }

    Set<Relation.Key> relations() {
        return triples.keySet();
    }

    /** The relation's triples whose ends the dictionary has, as distinct {@link Adjacency#pair}s. */
    long[] pairs(Relation.Key relation, Dictionary dictionary) {
        ToIntFunction<Node> id = term ->
                storage.key(term).stream().mapToInt(dictionary::id).findAny().orElse(Dictionary.ABSENT);
        return in(relation).stream()
                .mapToLong(
                        triple -> Adjacency.pair(id.applyAsInt(triple.getSubject()), id.applyAsInt(triple.getObject())))
                // An absent end makes the pair negative.
                .filter(pair -> pair >= 0)
                .distinct()
                .toArray();
    }

    private Set<Triple> in(Relation.Key relation) {
        return requireNonNull(triples.get(relation));
    }

    @Override
    public void triples(Relation.Key relation, Visitor visitor) {
        for (Triple triple : in(relation)) {
            visitor.visitAll(
                    storage.find(relation.graph(), triple.getSubject(), triple.getPredicate(), triple.getObject()));
        }
    }

    @Override
    public void classicReifiers(Relation.Key relation, Visitor visitor) {
        for (Triple triple : in(relation)) {
            BothEnds.reifiers(storage, relation.graph(), triple.getSubject(), triple.getObject())
                    .forEach((LongConsumer) reifier -> visitor.visitAll(storage.find(
                            relation.graph(), storage.term(reifier), RDF.Nodes.predicate, relation.predicate())));
        }
    }

    @Override
    public void tripleTerms(GraphRef graph, Visitor visitor) {
        if (storage.contains(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY)) {
            relations().stream()
                    .filter(relation -> relation.graph().equals(graph))
                    .flatMap(relation -> in(relation).stream())
                    .forEach(triple -> visitor.visitAll(
                            storage.find(graph, Node.ANY, RDF.Nodes.reifies, NodeFactory.createTripleTerm(triple))));
        }
    }
}
