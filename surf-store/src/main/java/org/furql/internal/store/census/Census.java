package org.furql.internal.store.census;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.TermTable;

/** The triples of each graph and of each predicate, and their degrees. Taking it reads all the columns. */
public record Census(Map<Node, Long> graphs, Map<Node, PredicateCensus> predicates) {
    /**
     * Counts. The default graph is listed first, as {@link Quad#defaultGraphIRI}.
     *
     * @throws DataError if a stored value is no degree
     */
    public static Census of(Columns columns) {
        Census census = new Census(new LinkedHashMap<>(Map.of(Quad.defaultGraphIRI, 0L)), new HashMap<>());
        Arrays.stream(columns.graphs())
                .boxed()
                .sorted(Comparator.comparing(graph -> columns.graphName(graph).toString()))
                .forEach(graph -> census.count(columns, graph));
        return census;
    }

    private void count(Columns columns, int graph) {
        graphs.put(columns.graphName(graph), columns.size(graph));
        TripleDegrees degrees = new TripleDegrees(columns, graph);
        TermTable terms = columns.terms();
        for (int predicate : columns.predicates(graph)) {
            Adjacency triples = columns.pairs(graph, predicate).forward();
            Int2LongOpenHashMap objects = new Int2LongOpenHashMap();
            for (int place = 0; place < triples.size(); place++) {
                objects.addTo(triples.target(place), 1);
            }
            PredicateCensus counts = predicates.computeIfAbsent(terms.term(predicate), absent -> new PredicateCensus());
            objects.int2LongEntrySet()
                    .forEach(object -> counts.countObjects(terms.term(object.getIntKey()), object.getLongValue()));
            degrees.of(predicate).forEach(counts::countDegree);
        }
    }
}
