package org.furql.internal.bench.cypher;

import java.lang.reflect.Array;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** Asks Neo4j. */
record Neo4jSide(EmbeddedNeo4j neo4j) {
    /** Replaces the graph. A semicolon at the end of a line ends a statement. */
    void load(String script) {
        neo4j.execute("MATCH (n) DETACH DELETE n");
        Stream.of(script.split("(?m);\\s*$", -1))
                .filter(statement -> !statement.isBlank())
                .forEach(neo4j::execute);
    }

    Outcome answer(Question question, Map<String, Object> parameters) {
        try (Transaction transaction = neo4j.begin();
                Result result = transaction.execute(question.text(), parameters)) {
            List<String> columns = result.columns();
            List<String> rows = new ArrayList<>();
            result.forEachRemaining(row -> rows.add(Spelling.row(columns, column -> plain(row.get(column)))));
            return Outcome.Rows.of(rows, question);
        } catch (QueryExecutionException e) {
            return e.getStatusCode().startsWith("Neo.ClientError")
                    ? new Outcome.Refusal(String.valueOf(e.getMessage()))
                    : new Outcome.Crash(e);
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            // Some functions let Java's own errors through.
            return new Outcome.Refusal(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return new Outcome.Crash(e);
        }
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Node node) {
            return Spelling.node(plain(node.getAllProperties()));
        } else if (value instanceof Relationship edge) {
            return Spelling.relationship(
                    plain(edge.getStartNode()),
                    edge.getType().name(),
                    plain(edge.getAllProperties()),
                    plain(edge.getEndNode()));
        } else if (value instanceof List<?> list) {
            return list.stream().map(Neo4jSide::plain).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new HashMap<>();
            map.forEach((key, entry) -> entries.put(key, plain(entry)));
            return entries;
        } else if (value != null && value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        return value;
    }
}
