package org.furql.internal.bench.duckdb;

import java.util.List;

/**
 * One question, as SURF and DuckDB are asked it. The SQL gives the same columns, and then the degree.
 *
 * @param surf in FURQL or FUDGE
 * @param sql one or more ways to put it, of which the quickest counts
 */
record Question(String name, String surf, List<String> sql) {
    Question(String name, String surf, String... sql) {
        this(name, surf, List.of(sql));
    }

    /** Where a LIMIT cuts through rows of one degree, the two may keep different ones. */
    boolean cutsTies() {
        return surf.contains("LIMIT") && !surf.contains("ORDER BY");
    }
}
