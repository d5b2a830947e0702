package org.furql.internal.route;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.TermValues;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * Facts about a graph as Cypher sees it. Each takes a scan, and then {@linkplain FollowFacts follows} small changes.
 */
public final class StoredFacts implements ViewFacts {
    /** Up to this many terms are quicker to decode than to rule out by a scan. */
    private static final int FEW = 2_000;

    private final Storage storage;
    private final Catalog catalog;
    private final GraphRef graph;
    private final Memory memory;
    private final long cap;

    /** What has been found out about one version. Safe to share between threads. */
    public static final class Memory {
        final Map<Claim, Boolean> truths = new ConcurrentHashMap<>();
        final Map<GraphRef, long[]> nonNodes = new ConcurrentHashMap<>();
        final Map<GraphRef, Set<Node>> listKeys = new ConcurrentHashMap<>();
    }

    /** Something that may hold of all of a graph's triples with a predicate and an object, which may be any. */
    record Claim(Kind kind, GraphRef graph, Node predicate, Node object) {
        enum Kind {
            OBJECTS_ARE_NODES,
            SUBJECTS_ARE_NODES,
            NO_LOOPS,
            ONE_LITERAL_EACH,
            PLAIN_VALUES
        }
    }

    /** No fact is sought, nor recalled, that takes a scan of {@code cap} triples or more. */
    public StoredFacts(Storage storage, Catalog catalog, GraphRef graph, Memory memory, long cap) {
        this.storage = storage;
        this.catalog = catalog;
        this.graph = graph;
        this.memory = memory;
        this.cap = cap;
    }

    @Override
    public GraphRef graph() {
        return graph;
    }

    @Override
    public boolean mayHave(Node predicate) {
        return storage.contains(graph, Node.ANY, predicate, Node.ANY);
    }

    @Override
    public boolean linksNodes(Node predicate) {
        return Mapping.mayBeType(predicate)
                && describesNodes(predicate, Node.ANY)
                && remembered(Claim.Kind.OBJECTS_ARE_NODES, predicate, Node.ANY, () -> objectsAreNodes(predicate));
    }

    /** An object that has an id or a type is no literal, so few need to be decoded. */
    private boolean objectsAreNodes(Node predicate) {
        long[] excluded = nonNodes().orElseThrow();
        LongSet objects = new LongOpenHashSet();
        forEach(predicate, triple -> objects.add(triple.object()));
        if (objects.longStream().anyMatch(key -> Arrays.binarySearch(excluded, key) >= 0)) {
            return false;
        }
        if (objects.size() > FEW) {
            Stream.of(Mapping.ID, RDF.Nodes.type)
                    .forEach(known -> forEach(known, triple -> objects.remove(triple.subject())));
        }
        return objects.longStream().mapToObj(storage::term).allMatch(term -> term.isURI() || term.isBlank());
    }

    @Override
    public boolean describesNodes(Node predicate, Node object) {
        Node wanted = object.isVariable() ? Node.ANY : object;
        Optional<long[]> excluded = isWithinCap(predicate) ? nonNodes() : Optional.empty();
        if (excluded.isEmpty() || Mapping.isScaffolding(predicate)) {
            return false;
        }
        BooleanSupplier scan =
                () -> allMatch(predicate, wanted, triple -> Arrays.binarySearch(excluded.get(), triple.subject()) < 0);
        // A query can bring any number of literals, so what holds of one is not kept.
        return wanted.isLiteral()
                ? scan.getAsBoolean()
                : remembered(Claim.Kind.SUBJECTS_ARE_NODES, predicate, wanted, scan);
    }

    @Override
    public boolean lacksLoops(Node predicate) {
        return isWithinCap(predicate)
                && remembered(
                        Claim.Kind.NO_LOOPS,
                        predicate,
                        Node.ANY,
                        () -> allMatch(predicate, Node.ANY, triple -> triple.subject() != triple.object()));
    }

    @Override
    public boolean isSingle(Node key) {
        return isWithinCap(key)
                && !mayBeList(key)
                && remembered(Claim.Kind.ONE_LITERAL_EACH, key, Node.ANY, () -> {
                    LongSet holders = new LongOpenHashSet();
                    return allMatch(key, Node.ANY, triple -> holders.add(triple.subject()))
                            && allValues(key, Node::isLiteral);
                });
    }

    @Override
    public boolean isPlain(Node key) {
        return isWithinCap(key) && hasPlainValues(key);
    }

    @Override
    public boolean isSeekable(Node key) {
        return hasPlainValues(key)
                && !storage.contains(graph, Node.ANY, Fz.LIST, new ListOrder(key, List.of()).literal());
    }

    private boolean hasPlainValues(Node key) {
        return remembered(
                Claim.Kind.PLAIN_VALUES,
                key,
                Node.ANY,
                () -> allValues(key, value -> !value.isLiteral() || TermValues.isPlain(value)));
    }

    @Override
    public boolean mayBeList(Node key) {
        return !isWithinCap(Fz.LIST)
                || memory.listKeys
                        .computeIfAbsent(graph, absent -> {
                            Set<Node> keys = new HashSet<>();
                            allValues(Fz.LIST, list -> {
                                ListOrder.of(list).ifPresent(order -> keys.add(order.key()));
                                return true;
                            });
                            return keys;
                        })
                        .contains(key);
    }

    @Override
    public Optional<long[]> nonNodes() {
        if (!Stream.of(RDF.Nodes.subject, RDF.Nodes.reifies, RDF.Nodes.type).allMatch(this::isWithinCap)) {
            return Optional.empty();
        }
        long[] keys = memory.nonNodes.get(graph);
        if (keys == null) {
            LongArrayList all = new LongArrayList();
            LongSet labels = new LongOpenHashSet();
            Stream.of(RDF.Nodes.subject, RDF.Nodes.reifies)
                    .forEach(predicate -> forEach(predicate, triple -> all.add(triple.subject())));
            forEach(RDF.Nodes.type, triple -> labels.add(triple.object()));
            all.addAll(labels);
            keys = all.longStream().sorted().distinct().toArray();
            memory.nonNodes.put(graph, keys);
        }
        return Optional.of(keys);
    }

    /** Whether the term is a reifier or a label, by lookups. */
    static boolean isNonNode(Storage storage, GraphRef graph, Node term) {
        return storage.contains(graph, term, RDF.Nodes.subject, Node.ANY)
                || storage.contains(graph, term, RDF.Nodes.reifies, Node.ANY)
                || storage.contains(graph, Node.ANY, RDF.Nodes.type, term);
    }

    private boolean isWithinCap(Node predicate) {
        return cap == Long.MAX_VALUE || catalog.count(graph, Node.ANY, predicate, Node.ANY, cap) < cap;
    }

    private boolean remembered(Claim.Kind kind, Node predicate, Node object, BooleanSupplier scan) {
        Claim key = new Claim(kind, graph, predicate, object);
        Boolean truth = memory.truths.get(key);
        if (truth == null) {
            truth = scan.getAsBoolean();
            memory.truths.put(key, truth);
        }
        return truth;
    }

    private boolean allValues(Node predicate, Predicate<Node> test) {
        LongSet seen = new LongOpenHashSet();
        return allMatch(
                predicate, Node.ANY, triple -> !seen.add(triple.object()) || test.test(storage.term(triple.object())));
    }

    private void forEach(Node predicate, Consumer<Cursor> action) {
        allMatch(predicate, Node.ANY, triple -> {
            action.accept(triple);
            return true;
        });
    }

    private boolean allMatch(Node predicate, Node object, Predicate<Cursor> test) {
        try (Cursor cursor = storage.find(graph, Node.ANY, predicate, object)) {
            while (cursor.next()) {
                if (!test.test(cursor)) {
                    return false;
                }
            }
            return true;
        }
    }
}
