package org.furql.internal.engine;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.ontology.Profile;
import org.furql.internal.order.Statistics;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.catalog.Spread;
import org.furql.internal.store.scan.GraphRef;

/** One graph's counts for the join order, none of which costs more than reading {@code cap} triples. */
record CatalogStatistics(Catalog catalog, GraphRef graph, long cap) implements Statistics {
    @Override
    public Profile profile(Node predicate) {
        Spread spread = catalog.spread(graph, predicate, cap);
        return new Profile((double) spread.triples(), spread.perSubject(), spread.perObject());
    }

    @Override
    public double count(Triple pattern) {
        return (double) catalog.count(graph, pattern.getSubject(), pattern.getPredicate(), pattern.getObject(), cap);
    }
}
