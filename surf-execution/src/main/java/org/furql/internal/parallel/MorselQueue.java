package org.furql.internal.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.batch.Batch;
import org.jspecify.annotations.Nullable;

/** The morsels that wait for a thread, and the rows that threads have made of them. Safe to share between threads. */
final class MorselQueue {
    /** A helper whose morsel has made so many rows waits until they have been handed on. */
    private final int mostBuffered;

    private final Deque<Morsel> unclaimed = new ArrayDeque<>();
    private volatile boolean closed;

    /** Some rows of the source. Its other fields are guarded by the queue. */
    static final class Morsel {
        final int number;
        final Batch input;
        private final Deque<Batch> outputs = new ArrayDeque<>();
        private int buffered;
        private boolean done;
        private @Nullable Throwable failure;

        Morsel(int number, Batch input) {
            this.number = number;
            this.input = input;
        }
    }

    MorselQueue(int mostBuffered) {
        this.mostBuffered = mostBuffered;
    }

    synchronized void add(Morsel morsel) {
        unclaimed.add(morsel);
        notifyAll();
    }

    /** The earliest morsel that nobody has taken, if there is one now. */
    synchronized @Nullable Morsel poll() {
        return unclaimed.poll();
    }

    /** Waits for a morsel. Null once the queue is closed. */
    synchronized @Nullable Morsel take() {
        while (unclaimed.isEmpty() && !closed) {
            await();
        }
        return closed ? null : unclaimed.poll();
    }

    /** Tells whether the morsel has room for more. */
    synchronized boolean offer(Morsel morsel, Batch rows) {
        morsel.outputs.add(rows);
        morsel.buffered += rows.size();
        if (morsel.buffered >= mostBuffered) {
            notifyAll();
        }
        return morsel.buffered < mostBuffered;
    }

    synchronized void awaitRoom(Morsel morsel) {
        while (morsel.buffered >= mostBuffered && !closed) {
            await();
        }
    }

    synchronized void finish(Morsel morsel, @Nullable Throwable failure) {
        morsel.done = true;
        morsel.failure = failure;
        notifyAll();
    }

    /** Whether the morsel is done, or can go on only when its rows are taken. */
    synchronized boolean needsAttention(Morsel morsel) {
        return morsel.done || morsel.buffered >= mostBuffered;
    }

    synchronized void awaitAttention(Morsel morsel) {
        while (!needsAttention(morsel)) {
            await();
        }
    }

    /** What has come of a morsel since the last call. */
    record Progress(
            List<Batch> outputs, boolean done, @Nullable Throwable failure) {}

    synchronized Progress collect(Morsel morsel) {
        Progress progress = new Progress(List.copyOf(morsel.outputs), morsel.done, morsel.failure);
        morsel.outputs.clear();
        if (morsel.buffered >= mostBuffered) {
            notifyAll();
        }
        morsel.buffered = 0;
        return progress;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    boolean isClosed() {
        return closed;
    }

    @SuppressWarnings("WaitNotInLoop") // The loops are the callers'.
    private synchronized void await() {
        try {
            wait();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException();
        }
    }
}
