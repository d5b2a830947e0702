package org.furql.internal.bench.peers;

import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.Fz;
import org.jspecify.annotations.Nullable;

/** Hand-written SPARQL on plain Jena. */
record SparqlPeer(DatasetGraph dataset) {
    /** The prefixes of a property graph that SURF has imported. */
    static final String IMPORTED = "PREFIX : <urn:furql:graph/> PREFIX node: <urn:furql:graph/node/> PREFIX rdf: <"
            + RDF.uri + "> PREFIX fz: <" + Fz.NAMESPACE + ">\n";

    Ranking answer(String query, Scoring scoring) {
        return dataset.calculateRead(() -> {
            try (QueryExec run = QueryExec.dataset(dataset).query(query).build()) {
                RowSet rows = run.select();
                RowScorer scorer = new RowScorer(scoring, Var.varNames(rows.getResultVars()));
                rows.forEachRemaining(row -> scorer.add(column -> value(row.get(column))));
                return scorer.rank(node -> Degrees.number(node.toString()));
            }
        });
    }

    private static @Nullable Object value(@Nullable Node node) {
        return node != null && node.isLiteral() ? node.getLiteralValue() : node;
    }
}
