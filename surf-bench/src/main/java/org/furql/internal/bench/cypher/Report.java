package org.furql.internal.bench.cypher;

import java.util.List;
import java.util.Locale;

/**
 * What a run of the differential test found.
 *
 * @param withRows the queries that Neo4j answered with at least one row
 * @param refused the queries that Neo4j refused
 * @param differences the queries on which a route of SURF did otherwise
 * @param uncovered the constructs and forms that were in no query that had rows or was refused
 */
public record Report(int queries, long withRows, long refused, long differences, List<String> uncovered) {
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%,d queries: %,d with rows, %,d without, %,d refused. %,d differences. Not covered: %s",
                queries,
                withRows,
                queries - withRows - refused,
                refused,
                differences,
                uncovered.isEmpty() ? "nothing" : uncovered);
    }
}
