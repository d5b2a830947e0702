package org.furql.internal.spark.plan;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.engine.AbsenceHints;
import org.furql.internal.spark.table.TableCensus;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.scan.GraphRef;

/** What a table has, as far as its counts tell. They know predicates, and only whether a graph has a name. */
record CensusContents(TableCensus census) implements AbsenceHints.Contents {
    @Override
    public boolean mayContain(GraphRef graph, Node predicate, Node object) {
        return graph.names().stream()
                .anyMatch(name -> Quad.isDefaultGraph(name)
                        ? census.hasInDefaultGraph(predicate)
                        : census.hasInNamedGraph(predicate));
    }

    @Override
    public List<Node> predicates(GraphRef graph) {
        return census.predicates().keySet().stream()
                .map(TermText::read)
                .filter(predicate -> mayContain(graph, predicate, Node.ANY))
                .toList();
    }

    @Override
    public List<Node> types(GraphRef graph) {
        return List.of();
    }
}
