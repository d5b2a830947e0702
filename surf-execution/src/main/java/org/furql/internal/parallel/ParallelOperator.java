package org.furql.internal.parallel;

import java.util.function.IntSupplier;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Parallel;

/** Runs a source, and passes its rows through a body on several threads. */
public final class ParallelOperator implements Operator {
    private final Parallel parallel;
    private final OperatorScope scope;
    private final Sinks sinks;
    private final Operator next;

    /** Makes the end of each thread's body. */
    @FunctionalInterface
    public interface Sinks {
        /**
         * For one thread.
         *
         * @param morsel gives the number of the morsel that the thread is working on
         * @param inOrder takes rows to be handed on in the order of their morsels
         */
        Operator of(OperatorScope thread, IntSupplier morsel, Operator inOrder);
    }

    public ParallelOperator(Parallel parallel, OperatorScope scope, Sinks sinks, Operator next) {
        this.parallel = parallel;
        this.scope = scope;
        this.sinks = sinks;
        this.next = next;
    }

    public static Operator of(Parallel parallel, Wiring wiring) {
        return new ParallelOperator(parallel, wiring.scope(), (thread, morsel, inOrder) -> inOrder, wiring.next());
    }

    @Override
    public boolean push(Batch rows) {
        try (MorselScheduler scheduler = new MorselScheduler(parallel, scope, sinks, next)) {
            scope.compile(parallel.source(), scheduler).push(rows);
            return scheduler.finish();
        }
    }
}
