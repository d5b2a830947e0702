package org.furql.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.parser.syntax.QueryTree;

/** A default graph and named ones, with what the storage makes of an object. */
record FuzzyDataset(FuzzyGraph unnamed, Map<Node, FuzzyGraph> named, UnaryOperator<Node> spelling) {
    static final FuzzyGraph EMPTY = new FuzzyGraph(List.of(), UnaryOperator.identity());

    static FuzzyDataset of(DatasetGraph data, UnaryOperator<Node> spelling) {
        Map<Node, FuzzyGraph> named = new HashMap<>();
        data.listGraphNodes()
                .forEachRemaining(name -> named.put(
                        name, new FuzzyGraph(data.getGraph(name).find().toList(), spelling)));
        return new FuzzyDataset(new FuzzyGraph(data.getDefaultGraph().find().toList(), spelling), named, spelling);
    }

    /** The dataset that FROM and FROM NAMED describe. */
    FuzzyDataset chosenBy(QueryTree query) {
        if (query.from().isEmpty() && query.fromNamed().isEmpty()) {
            return this;
        } else if (query.from().size() > 1) {
            throw new NoVerdict("the degrees of merged graphs");
        }
        Map<Node, FuzzyGraph> chosen = new HashMap<>();
        query.fromNamed().forEach(name -> chosen.put(name, named.getOrDefault(name, EMPTY)));
        return new FuzzyDataset(
                query.from().isEmpty() ? EMPTY : named.getOrDefault(query.from().get(0), EMPTY), chosen, spelling);
    }
}
