package org.furql.internal.spark.query;

import java.util.Map;
import org.furql.internal.engine.Prepared;
import org.furql.internal.plan.CompiledQuery;

/** A query that the driver has compiled and that Spark can run, with the recipe by which executors compile it. */
public record CheckedQuery(CompiledQuery compiled, CompilationInputs recipe) {
    /**
     * Checks a query for a cluster that may have no folder for checkpoints.
     *
     * @param prefixes those of the data
     * @throws QueryError if it cannot run
     */
    public static CheckedQuery of(Prepared prepared, Map<String, String> prefixes, boolean canCheckpoint) {
        Refusals.check(prepared.compiled(), canCheckpoint);
        return new CheckedQuery(prepared.compiled(), CompilationInputs.of(prepared, prefixes));
    }
}
