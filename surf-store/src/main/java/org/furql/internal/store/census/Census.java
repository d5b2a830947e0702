package org.furql.internal.store.census;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.StoredForm;
import org.furql.internal.store.write.Fingerprint;
import org.furql.internal.store.write.Reifier;

/** The triples of each graph and of each predicate, and their degrees. Taking it reads the whole dataset. */
public record Census(Map<Node, Long> graphs, Map<Node, PredicateCensus> predicates) {
    /**
     * Counts, inside a transaction. The default graph is listed as {@link Quad#defaultGraphIRI}.
     *
     * @throws DataError if a stored value is no degree
     */
    public static Census of(DatasetGraph dataset) {
        Census census = new Census(new LinkedHashMap<>(), new HashMap<>());
        List<Node> graphs = Iter.toList(dataset.listGraphNodes());
        graphs.sort(Comparator.comparing(Node::toString));
        census.count(dataset, Quad.defaultGraphIRI);
        graphs.forEach(graph -> census.count(dataset, graph));
        return census;
    }

    private void count(DatasetGraph dataset, Node graph) {
        UnaryOperator<Node> spelling = TDBInternal.isBackedByTDB(dataset) ? StoredForm::of : term -> term;
        Function<Triple, Fingerprint> key = triple ->
                Fingerprint.of(triple.getSubject(), triple.getPredicate(), spelling.apply(triple.getObject()));
        Map<Fingerprint, Double> degrees = new HashMap<>();
        Set<Node> fuzzyPredicates = new HashSet<>();
        dataset.find(graph, Node.ANY, Fz.DEGREE, Node.ANY).forEachRemaining(value -> {
            for (Triple triple :
                    Reifier.read(dataset, graph, value.getSubject()).triples()) {
                degrees.merge(key.apply(triple), DegreeRule.STANDARD.degree(value.getObject(), triple), Math::max);
                fuzzyPredicates.add(triple.getPredicate());
            }
        });
        graphs.put(graph, 0L);
        dataset.find(graph, Node.ANY, Node.ANY, Node.ANY).forEachRemaining(quad -> {
            graphs.merge(graph, 1L, Long::sum);
            PredicateCensus counts = predicates.computeIfAbsent(quad.getPredicate(), absent -> new PredicateCensus());
            counts.countObject(quad.getObject());
            Double degree =
                    fuzzyPredicates.contains(quad.getPredicate()) ? degrees.get(key.apply(quad.asTriple())) : null;
            if (degree != null) {
                counts.countDegree(degree);
            }
        });
    }
}
