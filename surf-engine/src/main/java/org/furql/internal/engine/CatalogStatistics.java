package org.furql.internal.engine;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.catalog.PredicateStatistics;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * One graph's counts for the planner. Columns know them exactly, and their samples show hubs and the values that
 * filters meet.
 *
 * @param cap no count reads more triples than this, and below {@link Long#MAX_VALUE} nothing is sampled
 */
record CatalogStatistics(Catalog catalog, Storage storage, GraphRef graph, double graphs, long cap)
        implements GraphStatistics {
    private static final int HUB_SAMPLE = 256;
    private static final int VALUE_SAMPLE = 48;

    @Override
    public Counts counts(Node predicate) {
        PredicateStatistics known = catalog.statistics(graph, predicate, cap);
        double triples = (double) known.triples();
        return new Counts(triples, triples / Math.max(1, known.perSubject()), triples / Math.max(1, known.perObject()));
    }

    @Override
    public double count(Triple pattern) {
        return (double) catalog.count(graph, pattern.getSubject(), pattern.getPredicate(), pattern.getObject(), cap);
    }

    /** A sample may miss the few nodes that both have, so it never brings the estimate to 0. */
    @Override
    public double fanOut(End previous, End next) {
        double mean = fanOut(next);
        return Math.max(
                mean / HUB_SAMPLE,
                catalog.meanFanOut(keys(previous, HUB_SAMPLE), graph, next.predicate(), next.subject())
                        .orElse(mean));
    }

    @Override
    public List<Node> sample(End end) {
        Int2ObjectOpenHashMap<Node> decoded = new Int2ObjectOpenHashMap<>();
        return IntStream.of(keys(end, VALUE_SAMPLE))
                .mapToObj(key -> decoded.computeIfAbsent(key, (int absent) -> storage.term(absent)))
                .toList();
    }

    private int[] keys(End end, int size) {
        return cap < Long.MAX_VALUE ? new int[0] : catalog.sample(graph, end.predicate(), end.subject(), size);
    }
}
