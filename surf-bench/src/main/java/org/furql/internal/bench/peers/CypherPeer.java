package org.furql.internal.bench.peers;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Hand-written Cypher on a {@link Neo4jStore}. A query names nodes by Neo4j's own ids, which cost it no reading. */
final class CypherPeer {
    private final EmbeddedNeo4j neo4j;
    private final Map<Object, String> numbers = new HashMap<>();

    CypherPeer(EmbeddedNeo4j neo4j) {
        this.neo4j = neo4j;
        try (Transaction transaction = neo4j.begin();
                Result result = transaction.execute("MATCH (n) RETURN id(n) AS id, n.number AS number")) {
            result.forEachRemaining(row -> numbers.put(row.get("id"), String.valueOf(row.get("number"))));
        }
    }

    Ranking answer(String query, Scoring scoring) {
        try (Transaction transaction = neo4j.begin();
                Result result = transaction.execute(query)) {
            RowScorer scorer = new RowScorer(scoring, result.columns());
            result.accept(row -> {
                scorer.add(row::get);
                return true;
            });
            return scorer.rank(id -> requireNonNull(numbers.get(id)));
        }
    }
}
