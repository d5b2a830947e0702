package org.furql.internal.engine;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.regex.CancellableFunctions;

/**
 * One query to evaluate, with the signal that cancels it and the memory that its own thread holds.
 *
 * @param stepwise whether to pass one row at a time on one thread, so that no row is computed beyond those that a LIMIT
 *     needs
 */
record Task(
        Engine engine,
        Request request,
        CompiledQuery query,
        AtomicBoolean cancelled,
        MemoryLimit.Share memory,
        boolean stepwise) {
    /** Enough rows to spread the cost of a call, and few enough that their columns stay in the processor's cache. */
    private static final int BATCH_ROWS = 1024;

    /** Batches are smaller where a query has less memory than this for each of their rows. */
    private static final long MEMORY_PER_BATCH_ROW = 1 << 15;

    int batchRows() {
        return stepwise ? 1 : (int) Math.max(2, Math.min(BATCH_ROWS, memory.limit() / MEMORY_PER_BATCH_ROW));
    }

    int threads() {
        return stepwise ? 1 : request.resources().threads();
    }

    /** The same query from its start, one row at a time. */
    Task stepByStep() {
        return new Task(engine, request, query, cancelled, memory, true);
    }

    /** Once for each engine. */
    void warnOfUnasserted(Triple triple) {
        if (engine.mayWarnOfUnasserted()) {
            String shown = Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                    .map(node -> NodeFmtLib.str(node, names()))
                    .collect(Collectors.joining(" "));
            request.warnings()
                    .accept("some triples have a degree but are not asserted, so no pattern matches them; one is "
                            + shown + "\nLoading the data with SURF asserts them.");
        }
    }

    void checkCancelled() {
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
    }

    PrefixMap names() {
        return PrefixMapFactory.create(query.prologue().prefixes());
    }

    ExecutionContext newContext() {
        DatasetGraph dataset = engine.store().dataset();
        Context settings = Context.setupContextForDataset(ARQ.getContext(), dataset);
        settings.set(ARQConstants.symCancelQuery, cancelled);
        Context.setCurrentDateTime(settings);
        return ExecutionContext.create(dataset, CancellableFunctions.addTo(settings));
    }
}
