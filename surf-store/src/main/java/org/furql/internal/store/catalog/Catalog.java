package org.furql.internal.store.catalog;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.Pairs;
import org.furql.internal.store.scan.ColumnStorage;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Facts about the graphs of one version of the data. Remembering a fact never changes it. */
public final class Catalog {
    /** Counts below this are quicker to take again than to keep. */
    private static final long WORTH_KEEPING = 500;

    private static final int SAMPLES = 8;
    private static final long MOST_PER_SAMPLE = 200;

    private final Storage storage;
    private final Memory memory;

    /** What the catalogs of one version have found out. Safe to share between threads. */
    public static final class Memory {
        private final Map<Question, Long> counts = new ConcurrentHashMap<>();
        private final Map<Question, PredicateStatistics> statistics = new ConcurrentHashMap<>();
        private final Map<GraphRef, List<Node>> predicates = new ConcurrentHashMap<>();
        private final Map<GraphRef, TripleTerms> tripleTerms = new ConcurrentHashMap<>();
        private final Map<GraphRef, Map<Node, LongSet>> keysOfTripleTerms = new ConcurrentHashMap<>();

        /** What still serves after a few changes, which the storage shows. Large counts are kept as estimates. */
        public Memory after(Set<Triple> changed, Storage storage) {
            Set<Node> used = changed.stream().map(Triple::getPredicate).collect(Collectors.toSet());
            Memory next = new Memory();
            next.counts.putAll(counts);
            next.statistics.putAll(statistics);
            next.statistics.values().removeIf(known -> known.triples() < WORTH_KEEPING);
            predicates.forEach((graph, listed) -> {
                if (used.stream()
                        .allMatch(each -> listed.contains(each) == storage.contains(graph, Node.ANY, each, Node.ANY))) {
                    next.predicates.put(graph, listed);
                }
            });
            if (!used.contains(RDF.Nodes.reifies)) {
                next.tripleTerms.putAll(tripleTerms);
            }
            return next;
        }
    }

    private record Question(GraphRef graph, Node subject, Node predicate, Node object, long cap) {
        Question {
            subject = subject.isVariable() ? Node.ANY : subject;
            predicate = predicate.isVariable() ? Node.ANY : predicate;
            object = object.isVariable() ? Node.ANY : object;
        }
    }

    public Catalog(Storage storage, Memory memory) {
        this.storage = storage;
        this.memory = memory;
    }

    /** The number of triples that fit, or the cap if there are more. */
    public long count(GraphRef graph, Node subject, Node predicate, Node object, long cap) {
        Question question = new Question(graph, subject, predicate, object, cap);
        Long known = memory.counts.get(question);
        if (known != null) {
            return known;
        }
        long count = 0;
        try (Cursor cursor = storage.find(graph, subject, predicate, object)) {
            while (count < cap && cursor.next()) {
                count++;
            }
        }
        if (count >= WORTH_KEEPING) {
            memory.counts.put(question, count);
        }
        return count;
    }

    /** The statistics of a predicate, or of all where it is a variable, judged by its first {@code cap} triples. */
    public PredicateStatistics statistics(GraphRef graph, Node predicate, long cap) {
        Question question = new Question(graph, Node.ANY, predicate, Node.ANY, cap);
        PredicateStatistics known = memory.statistics.get(question);
        if (known == null) {
            known = measure(graph, predicate, cap);
            if (known.triples() > 0) {
                memory.statistics.put(question, known);
            }
        }
        return known;
    }

    private PredicateStatistics measure(GraphRef graph, Node predicate, long cap) {
        if (storage instanceof ColumnStorage held && predicate.isConcrete()) {
            Columns columns = held.columns();
            return measure(columns, columns.graphs(graph.names()), columns.id(predicate), cap);
        }
        LongList subjects = new LongArrayList();
        LongList objects = new LongArrayList();
        long count = 0;
        long stride = 1;
        try (Cursor cursor = storage.find(graph, Node.ANY, predicate, Node.ANY)) {
            for (; count < cap && cursor.next(); count++) {
                if (count % stride == 0) {
                    subjects.add(cursor.subject());
                    objects.add(cursor.object());
                }
                if (subjects.size() == 2 * SAMPLES) {
                    thin(subjects);
                    thin(objects);
                    stride *= 2;
                }
            }
        }
        return new PredicateStatistics(
                count,
                meanSize(subjects, subject -> count(graph, subject, predicate, Node.ANY, MOST_PER_SAMPLE)),
                meanSize(objects, object -> count(graph, Node.ANY, predicate, object, MOST_PER_SAMPLE)));
    }

    /** Columns know their counts, as they were before their latest few changes. */
    private static PredicateStatistics measure(Columns columns, int[] graphs, int predicate, long cap) {
        long triples = 0;
        double subjects = 0;
        double objects = 0;
        for (int graph : graphs) {
            Pairs pairs = columns.pairs(graph, predicate);
            triples += pairs.size();
            subjects += edges(pairs, true).rows();
            objects += edges(pairs, false).rows();
        }
        return new PredicateStatistics(
                Math.min(cap, triples), triples / Math.max(1, subjects), triples / Math.max(1, objects));
    }

    /**
     * The keys at one end of some evenly spread triples of a predicate, so that a hub comes as often as it has triples.
     * It is empty without columns, and where several graphs are merged.
     */
    public int[] sample(GraphRef graph, Node predicate, boolean subjects, int size) {
        return edges(graph, predicate, !subjects)
                .map(edges -> {
                    int count = Math.min(size, edges.size());
                    return IntStream.range(0, count)
                            .map(i -> edges.target((int) ((i + 0.5) * edges.size() / count)))
                            .toArray();
                })
                .orElse(new int[0]);
    }

    /** How many triples of a predicate the keys of a {@link #sample} have at one end, on average. */
    public OptionalDouble meanFanOut(int[] keys, GraphRef graph, Node predicate, boolean subjects) {
        Optional<Adjacency> edges = edges(graph, predicate, subjects);
        if (edges.isEmpty() || keys.length == 0) {
            return OptionalDouble.empty();
        }
        int[] starts = new int[keys.length];
        int[] ends = new int[keys.length];
        edges.get().ranges(keys, 0, keys.length, starts, ends);
        double sum = 0;
        for (int i = 0; i < keys.length; i++) {
            sum += ends[i] - starts[i];
        }
        return OptionalDouble.of(sum / keys.length);
    }

    private Optional<Adjacency> edges(GraphRef graph, Node predicate, boolean forward) {
        if (!(storage instanceof ColumnStorage held) || !predicate.isConcrete()) {
            return Optional.empty();
        }
        int[] graphs = held.columns().graphs(graph.names());
        return graphs.length == 1
                ? Optional.of(
                        edges(held.columns().pairs(graphs[0], held.columns().id(predicate)), forward))
                : Optional.empty();
    }

    private static Adjacency edges(Pairs pairs, boolean forward) {
        if (pairs.size() < WORTH_KEEPING) {
            return forward ? pairs.forward() : pairs.backward();
        }
        return forward ? pairs.roughly() : pairs.roughlyBackward();
    }

    /** Keeps every other sample. */
    private static void thin(LongList samples) {
        for (int i = 0; i < SAMPLES; i++) {
            samples.set(i, samples.getLong(2 * i));
        }
        samples.size(SAMPLES);
    }

    /** A sample of triples meets a node in proportion to its size, which the harmonic mean undoes. */
    private double meanSize(LongList keys, ToLongFunction<Node> size) {
        double inverses = keys.longStream()
                .mapToDouble(key -> 1.0 / Math.max(1, size.applyAsLong(storage.term(key))))
                .sum();
        return keys.isEmpty() ? 0 : keys.size() / inverses;
    }

    /** Every predicate, in the order of their IRIs. Unless it has columns, it scans the graph. */
    public List<Node> predicates(GraphRef graph) {
        List<Node> predicates = memory.predicates.get(graph);
        if (predicates == null) {
            LongSet keys = new LongOpenHashSet();
            addPredicates(graph, keys);
            predicates = keys.longStream()
                    .mapToObj(storage::term)
                    .sorted(Comparator.comparing(Node::toString))
                    .toList();
            memory.predicates.put(graph, predicates);
        }
        return predicates;
    }

    private void addPredicates(GraphRef graph, LongSet keys) {
        if (storage instanceof ColumnStorage held) {
            for (int each : held.columns().graphs(graph.names())) {
                Arrays.stream(held.columns().predicates(each)).forEach(keys::add);
            }
            return;
        }
        try (Cursor cursor = storage.find(graph, Node.ANY, Node.ANY, Node.ANY)) {
            while (cursor.next()) {
                keys.add(cursor.predicate());
            }
        }
    }

    /** It scans the graph's RDF 1.2 reifiers. */
    public TripleTerms tripleTerms(GraphRef graph) {
        TripleTerms terms = memory.tripleTerms.get(graph);
        if (terms == null) {
            terms = TripleTerms.survey(storage, graph);
            memory.tripleTerms.put(graph, terms);
        }
        return terms;
    }

    /**
     * The keys of a triple term under all the spellings that the graph has it in. The term is in its stored form, and
     * is one that the storage may respell. The first call decodes all of the graph's objects.
     */
    public LongSet keysOf(GraphRef graph, Node tripleTerm) {
        Map<Node, LongSet> keys = memory.keysOfTripleTerms.get(graph);
        if (keys == null) {
            keys = new HashMap<>();
            try (Cursor cursor = storage.find(graph, Node.ANY, Node.ANY, Node.ANY)) {
                while (cursor.next()) {
                    Node object = storage.term(cursor.object());
                    if (object.isTripleTerm() && storage.mayRespellInside(object)) {
                        keys.computeIfAbsent(storage.storedInside(object), absent -> new LongArraySet())
                                .add(cursor.object());
                    }
                }
            }
            memory.keysOfTripleTerms.put(graph, keys);
        }
        return keys.getOrDefault(tripleTerm, LongSet.of());
    }
}
