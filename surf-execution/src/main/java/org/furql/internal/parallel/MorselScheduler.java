package org.furql.internal.parallel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.HelperThreads;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.physical.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the rows that it is given into morsels. The query's own thread passes them through the body, and once that has
 * taken a while, idle threads do too. Their rows are handed on in the order of the morsels, and a morsel's failure is
 * thrown in its turn, so the outcome does not depend on who did what.
 */
final class MorselScheduler implements Operator, AutoCloseable {
    /** The source runs ahead by at most so many morsels for each thread. */
    private static final int AHEAD = 6;

    private static final int BUFFERED_BATCHES = 64;

    private final Parallel parallel;
    private final OperatorScope scope;
    private final ParallelOperator.Sinks sinks;
    private final Operator next;
    private final int[] inputSlots;
    private final int[] outputSlots;
    private final MorselQueue queue;

    /** The morsels whose rows have not all been handed on, the earliest first. */
    private final Deque<MorselQueue.Morsel> pending = new ArrayDeque<>();

    private @Nullable Worker own;
    private HelperThreads.@Nullable Called helpers;
    private long started;
    private int morsels;
    private boolean wanted = true;

    /** Whether rows or a failure are being handed on. What is thrown meanwhile is not the current morsel's. */
    private boolean handingOn;

    MorselScheduler(Parallel parallel, OperatorScope scope, ParallelOperator.Sinks sinks, Operator next) {
        this.parallel = parallel;
        this.scope = scope;
        this.sinks = sinks;
        this.next = next;
        inputSlots = scope.rowSlots(parallel.body().arguments());
        outputSlots = scope.rowSlots(parallel.body().results());
        queue = new MorselQueue(BUFFERED_BATCHES * scope.batchRows());
    }

    @Override
    public boolean push(Batch rows) {
        int threads = scope.query().helpers().threads();
        for (int first = 0; wanted && first < rows.size(); first += parallel.morselRows()) {
            MorselQueue.Morsel morsel = new MorselQueue.Morsel(
                    morsels++, rows.copy(first, Math.min(parallel.morselRows(), rows.size() - first), inputSlots));
            pending.add(morsel);
            queue.add(morsel);
            started = morsels == 1 ? System.nanoTime() : started;
            if (helpers == null
                    && threads > 1
                    && System.nanoTime() - started >= scope.query().shared().nanosAlone()) {
                helpers = scope.query().helpers().call(this::help);
            }
            workUntil(helpers == null ? 0 : AHEAD * threads);
        }
        return wanted;
    }

    /** Hands on all that is left, and tells whether more rows are wanted. */
    boolean finish() {
        workUntil(0);
        return wanted;
    }

    private void workUntil(int left) {
        while (wanted && pending.size() > left) {
            MorselQueue.Morsel morsel = queue.needsAttention(pending.element()) ? null : queue.poll();
            if (morsel == null) {
                handOnEarliest();
            } else {
                own = own == null ? new Worker(scope, true) : own;
                own = own.run(morsel) ? own : null;
            }
        }
    }

    private void handOnEarliest() {
        queue.awaitAttention(pending.element());
        if (handOn(pending.element())) {
            pending.remove();
        }
    }

    /** Tells whether the morsel is done. */
    private boolean handOn(MorselQueue.Morsel morsel) {
        MorselQueue.Progress progress = queue.collect(morsel);
        for (Batch rows : progress.outputs()) {
            pushOn(rows);
        }
        if (wanted && progress.failure() != null) {
            handingOn = true;
            throw ExceptionUtils.asRuntimeException(progress.failure());
        }
        return progress.done();
    }

    private void pushOn(Batch rows) {
        handingOn = true;
        wanted = wanted && next.push(rows);
        handingOn = false;
    }

    private void help(QueryContext other) {
        Worker worker = new Worker(scope.on(other), false);
        for (MorselQueue.Morsel morsel = queue.take(); morsel != null && worker.run(morsel); morsel = queue.take()) {
            other.checkCancelled();
        }
    }

    @Override
    public void close() {
        queue.close();
        if (helpers != null) {
            helpers.close();
        }
    }

    /** One thread's operators for the body. */
    private final class Worker {
        private final boolean isOwn;
        private final Operator body;
        private MorselQueue.@Nullable Morsel current;

        Worker(OperatorScope thread, boolean isOwn) {
            this.isOwn = isOwn;
            body = thread.compile(parallel.body(), sinks.of(thread, () -> requireNonNull(current).number, this::take));
        }

        /** Tells whether it has gone well. If not, its operators are of no further use. */
        boolean run(MorselQueue.Morsel morsel) {
            current = morsel;
            try {
                body.push(morsel.input);
                queue.finish(morsel, null);
                return true;
            } catch (RuntimeException | Error failure) {
                if (isOwn && handingOn) {
                    throw failure;
                }
                queue.finish(morsel, failure);
                return false;
            }
        }

        private boolean take(Batch rows) {
            MorselQueue.Morsel morsel = requireNonNull(current);
            if (isOwn && morsel.equals(pending.element())) {
                pushOn(rows);
                return wanted;
            }
            if (!queue.offer(morsel, rows.copy(0, rows.size(), outputSlots))) {
                makeRoom(morsel);
            }
            return isOwn ? wanted : !queue.isClosed();
        }

        private void makeRoom(MorselQueue.Morsel morsel) {
            if (!isOwn) {
                queue.awaitRoom(morsel);
                return;
            }
            while (wanted && !morsel.equals(pending.element())) {
                handOnEarliest();
            }
            handOn(morsel);
        }
    }
}
