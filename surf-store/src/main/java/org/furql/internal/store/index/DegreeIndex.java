package org.furql.internal.store.index;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.furql.internal.store.DataError;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** The relations that queries have needed so far, over one dictionary. Adding to it makes a new index. */
public final class DegreeIndex {
    public static final DegreeIndex EMPTY = new DegreeIndex(Dictionary.EMPTY, Map.of());

    private final Dictionary dictionary;
    private final Map<Relation.Key, Relation> relations;

    /** A relation that a query reads, and which of its reifiers. */
    public record Need(Relation.Key key, Relation.Kept reifiers) {}

    private DegreeIndex(Dictionary dictionary, Map<Relation.Key, Relation> relations) {
        this.dictionary = dictionary;
        this.relations = relations;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    /** A relation that the index has. */
    public Relation relation(Relation.Key key) {
        return requireNonNull(relations.get(key), () -> "not indexed: " + key);
    }

    public boolean meets(Need need) {
        Relation relation = relations.get(need.key());
        return relation != null && relation.kept().compareTo(need.reifiers()) >= 0;
    }

    /**
     * An index that also meets these needs, which name each relation once.
     *
     * @throws DataError if a triple's degree is none
     */
    public DegreeIndex with(Collection<Need> needs, Storage storage) {
        List<RawRelation> missing = needs.stream()
                .filter(need -> !meets(need))
                .map(need -> new RawRelation(need.key(), need.reifiers(), storage))
                .toList();
        if (missing.isEmpty()) {
            return this;
        }
        Map<GraphRef, Map<Node, PropertyValues>> degreeValues = new HashMap<>();
        missing.stream()
                .collect(Collectors.groupingBy(raw -> raw.key().graph()))
                .forEach((graph, raws) -> degreeValues.put(graph, new ReadReifiers(storage, graph, raws).run()));

        LongSet keys = new LongOpenHashSet();
        missing.forEach(raw -> raw.collectKeys(keys));
        Dictionary larger = dictionary.with(keys);
        Map<Relation.Key, Relation> all = new HashMap<>(relations);
        if (larger.size() > dictionary.size()) {
            int[] newIds = dictionary.idsIn(larger);
            all.replaceAll((key, relation) -> relation.renumbered(newIds));
        }
        Long2IntOpenHashMap ids = new Long2IntOpenHashMap(keys.size());
        ids.defaultReturnValue(Dictionary.ABSENT);
        keys.forEach((LongConsumer) key -> ids.put(key, larger.id(key)));
        for (RawRelation raw : missing) {
            Map<Node, PropertyValues> inGraph =
                    requireNonNull(degreeValues.get(raw.key().graph()));
            all.put(
                    raw.key(),
                    raw.build(
                            ids::get,
                            requireNonNull(inGraph.get(raw.key().rule().property()))));
        }
        return new DegreeIndex(larger, all);
    }

    /** The number of triples indexed. */
    public long triples() {
        return relations.values().stream()
                .mapToLong(relation -> relation.forward().size())
                .sum();
    }

    /** The size of its arrays. Decoded terms are not counted, since they give way when memory runs short. */
    public long bytes() {
        return dictionary.bytes()
                + relations.values().stream().mapToLong(Relation::bytes).sum();
    }
}
