package org.furql.internal.engine;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;

/** Waits for a lock in a way that a query's cancellation ends. */
final class CancellableLocking {
    private static final long POLL_MILLIS = 50;

    private CancellableLocking() {}

    static <T> T holding(Lock lock, Runnable checkCancelled, Supplier<T> work) {
        try {
            while (!lock.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                checkCancelled.run();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException();
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
