package org.furql.internal.engine;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.StampedLock;
import org.furql.internal.context.HelperThreads;
import org.furql.internal.store.Store;

/**
 * Threads that all queries share: one for each core but one, or as many as one query asks for. A query never waits for
 * one to become free.
 */
final class SpareCores implements HelperThreads.Called {
    private static final int THREADS = Runtime.getRuntime().availableProcessors() - 1;
    private static final long STACK_BYTES = 16 << 20;
    private static final AtomicInteger BUSY = new AtomicInteger();
    private static final Executor POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "furql-helper", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    /** Each thread at work holds it for reading. Closing takes it for writing, and keeps it. */
    private final StampedLock gate = new StampedLock();

    private final int threads;

    private SpareCores(int threads) {
        this.threads = threads;
    }

    /** Has up to so many idle threads do the work in a read transaction, if that still sees this version. */
    static HelperThreads.Called call(Store store, Store.Version version, int threads, Runnable work) {
        int most = Math.max(THREADS, threads);
        int busy = BUSY.getAndUpdate(before -> before + idle(before, most, threads));
        SpareCores called = new SpareCores(idle(busy, most, threads));
        for (int i = 0; i < called.threads; i++) {
            POOL.execute(() -> called.help(store, version, work));
        }
        return called;
    }

    private static int idle(int busy, int most, int wanted) {
        return Math.max(0, Math.min(wanted, most - busy));
    }

    /** The transaction begins outside the gate, since it may have to wait for a writer who waits for the caller. */
    private void help(Store store, Store.Version version, Runnable work) {
        try {
            store.read(() -> {
                long stamp = store.version().equals(Optional.of(version)) ? gate.tryReadLock() : 0;
                if (stamp != 0) {
                    try {
                        work.run();
                    } finally {
                        gate.unlockRead(stamp);
                    }
                }
                return stamp;
            });
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError unable) {
            // The store may be closed by now. The caller does whatever has not been taken on.
        }
    }

    @Override
    public void close() {
        gate.writeLock();
        BUSY.addAndGet(-threads);
    }
}
