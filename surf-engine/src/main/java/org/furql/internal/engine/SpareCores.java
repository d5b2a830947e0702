package org.furql.internal.engine;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.StampedLock;
import org.furql.internal.evaluate.Helpers;
import org.furql.internal.store.Store;

/** A thread for each core but one, which all queries share. A query never waits for one to become free. */
final class SpareCores implements Helpers.Called {
    private static final int THREADS = Runtime.getRuntime().availableProcessors() - 1;
    private static final long STACK_BYTES = 16 << 20;
    private static final Executor POOL = new ThreadPoolExecutor(
            0,
            Math.max(1, THREADS),
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            work -> {
                Thread thread = new Thread(null, work, "furql-helper", STACK_BYTES);
                thread.setDaemon(true);
                return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());

    /** Each thread at work holds it for reading. Closing takes it for writing, and keeps it. */
    private final StampedLock gate = new StampedLock();

    private SpareCores() {}

    /** Has each idle thread do the work in a read transaction, if that still sees this version. */
    static Helpers.Called call(Store store, Store.Version version, Runnable work) {
        SpareCores called = new SpareCores();
        for (int i = 0; i < THREADS; i++) {
            POOL.execute(() -> called.help(store, version, work));
        }
        return called;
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
    }
}
