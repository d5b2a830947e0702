package org.furql.internal.sparql;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.optimize.Optimize;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.regex.CancellableFunctions;
import org.furql.internal.regex.CancellableSplit;
import org.furql.internal.regex.MakeRegexesCancellable;

/** Changes one request's own settings, so that what ARQ runs with them heeds a cancellation and a share of memory. */
public final class SparqlLimits {
    private SparqlLimits() {}

    /** For a query, whose solutions stream. */
    public static void applyToQuery(Context settings, AtomicBoolean cancelled, MemoryLimit.Share memory) {
        apply(settings, cancelled, memory, false);
    }

    /** For an update, which collects all the solutions of its WHERE before it writes. */
    public static void applyToUpdate(Context settings, AtomicBoolean cancelled, MemoryLimit.Share memory) {
        apply(settings, cancelled, memory, true);
    }

    private static void apply(
            Context settings, AtomicBoolean cancelled, MemoryLimit.Share memory, boolean keepsSolutions) {
        settings.set(ARQConstants.symCancelQuery, cancelled);
        CancellableFunctions.addTo(settings);
        CancellableSplit.addTo(settings);
        MeterOperators meters = new MeterOperators(settings, memory);
        RewriteFactory optimiser = context -> pattern -> meters.apply(
                Optimize.getFactory().create(context).rewrite(MakeRegexesCancellable.apply(pattern)), keepsSolutions);
        settings.set(ARQConstants.sysOptimizerFactory, optimiser);
    }
}
