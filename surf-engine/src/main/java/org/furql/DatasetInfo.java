package org.furql;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.furql.internal.store.census.Census;
import org.furql.internal.store.census.PredicateCensus;

/**
 * What a dataset holds.
 *
 * @param graphs the number of triples in each graph; the default graph comes first, as {@code Quad.defaultGraphIRI}
 * @param predicates over all graphs, the most frequent first
 */
public record DatasetInfo(Map<Node, Long> graphs, List<PredicateInfo> predicates) {
    /**
     * The triples of one predicate.
     *
     * @param valueTypes their number per kind of object: {@code IRI}, {@code blank node}, {@code triple term}, or a
     *     datatype's IRI
     * @param zeroTriples the number that have degree 0
     * @param histogram the number that have a degree in (0, 0.1], in (0.1, 0.2], and so on; crisp triples are in none
     */
    public record PredicateInfo(
            Node predicate, long triples, Map<String, Long> valueTypes, long zeroTriples, List<Long> histogram) {
        /** The number of triples that have a degree. */
        public long fuzzyTriples() {
            return zeroTriples + histogram.stream().mapToLong(Long::longValue).sum();
        }
    }

    static DatasetInfo of(Census census) {
        return new DatasetInfo(
                Collections.unmodifiableMap(census.graphs()),
                census.predicates().entrySet().stream()
                        .map(entry -> of(entry.getKey(), entry.getValue()))
                        .sorted(Comparator.comparingLong(PredicateInfo::triples)
                                .reversed()
                                .thenComparing(info -> info.predicate().toString()))
                        .toList());
    }

    private static PredicateInfo of(Node predicate, PredicateCensus counts) {
        return new PredicateInfo(
                predicate, counts.triples(), counts.valueTypes(), counts.zeroTriples(), counts.histogram());
    }
}
