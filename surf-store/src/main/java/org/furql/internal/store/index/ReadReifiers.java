package org.furql.internal.store.index;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Reified;
import org.furql.internal.store.scan.Storage;

/** Finds the reifiers of some predicates in one graph, of both kinds, with one pass over each property for them all. */
final class ReadReifiers {
    private final Storage storage;
    private final GraphRef graph;
    private final List<RawRelation> relations;

    ReadReifiers(Storage storage, GraphRef graph, List<RawRelation> relations) {
        this.storage = storage;
        this.graph = graph;
        this.relations = relations;
    }

    /** Hands each relation its reifiers, and gives their values for each degree property. */
    Map<Node, PropertyValues> run() {
        readClassic();
        readTripleTerms();
        Map<Node, LongSet> reifiers = new HashMap<>();
        for (RawRelation relation : relations) {
            relation.collectReifiers(
                    reifiers.computeIfAbsent(relation.key().rule().property(), absent -> new LongOpenHashSet()));
        }
        Map<Node, PropertyValues> values = new HashMap<>();
        reifiers.forEach((property, keys) -> values.put(property, new PropertyValues(storage, graph, keys, property)));
        return values;
    }

    private void readClassic() {
        LongSet all = new LongOpenHashSet();
        Map<RawRelation, LongList> byRelation = new LinkedHashMap<>();
        for (RawRelation relation : relations) {
            LongList reifiers = new LongArrayList();
            try (Cursor cursor = storage.find(
                    graph, Node.ANY, RDF.Nodes.predicate, relation.key().predicate())) {
                while (cursor.next()) {
                    reifiers.add(cursor.subject());
                }
            }
            byRelation.put(relation, reifiers);
            all.addAll(reifiers);
        }
        PropertyValues subjects = new PropertyValues(storage, graph, all, RDF.Nodes.subject);
        PropertyValues objects = new PropertyValues(storage, graph, all, RDF.Nodes.object);
        byRelation.forEach((relation, reifiers) -> reifiers.forEach((LongConsumer) reifier -> subjects.forEach(
                reifier,
                subject -> objects.forEach(reifier, object -> relation.addReifier(reifier, subject, object)))));
    }

    private void readTripleTerms() {
        Map<Node, List<RawRelation>> byPredicate = relations.stream()
                .collect(Collectors.groupingBy(relation -> relation.key().predicate()));
        try (Cursor cursor = storage.find(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY)) {
            while (cursor.next()) {
                Optional<Reified> reified = storage.reified(cursor.object());
                if (reified.isEmpty()) {
                    continue;
                }
                Triple triple = reified.get().triple();
                for (RawRelation relation : byPredicate.getOrDefault(triple.getPredicate(), List.of())) {
                    OptionalLong subject = storage.key(triple.getSubject());
                    OptionalLong object = storage.key(triple.getObject());
                    if (subject.isPresent() && object.isPresent()) {
                        relation.addReifier(cursor.subject(), subject.getAsLong(), object.getAsLong());
                    }
                }
            }
        }
    }
}
