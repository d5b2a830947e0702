package org.furql.internal.server;

import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.jena.atlas.lib.Alarm;
import org.apache.jena.atlas.lib.AlarmClock;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.sparql.SparqlLimits;

/**
 * One query or update that ARQ runs, under the limits of time and memory. ARQ's own time limit waits for a lock that is
 * held while the hash joins are built, so it misses a query that is slow there, and meanwhile stops the clock that all
 * other limits share.
 */
final class SparqlRun {
    private static final Symbol IN_SETTINGS = Symbol.create("furql:sparqlRun");

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final MemoryLimit.Share memory = MemoryLimit.DEFAULT.share(cancelled);

    private SparqlRun() {}

    /** Does the work, which runs a query with these settings. */
    static void query(Duration time, Context settings, Consumer<SparqlRun> work) {
        SparqlRun run = new SparqlRun();
        settings.set(IN_SETTINGS, run);
        SparqlLimits.applyToQuery(settings, run.cancelled, run.memory);
        run.within(time, "query", () -> work.accept(run));
    }

    /** Does the work, which runs an update's operations with these settings. */
    static void update(Duration time, Context settings, Runnable work) {
        SparqlRun run = new SparqlRun();
        SparqlLimits.applyToUpdate(settings, run.cancelled, run.memory);
        run.within(time, "update", work);
    }

    /** The share of the query that runs with these settings. */
    static MemoryLimit.Share memory(Context settings) {
        return settings.<SparqlRun>get(IN_SETTINGS).memory;
    }

    void cancel() {
        cancelled.set(true);
    }

    private void within(Duration time, String kind, Runnable work) {
        Alarm alarm = AlarmClock.get().add(this::cancel, time.toMillis());
        try (memory) {
            work.run();
        } catch (QueryCancelledException stopped) {
            if (memory.isRefused()) {
                throw new Refusal(
                        SC_SERVICE_UNAVAILABLE,
                        "the " + kind + " needs more memory than " + MemoryLimit.DEFAULT.describe());
            }
            throw stopped;
        } finally {
            AlarmClock.get().cancel(alarm);
        }
    }
}
