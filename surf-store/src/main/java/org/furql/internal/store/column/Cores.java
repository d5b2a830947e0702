package org.furql.internal.store.column;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads tasks over the cores. Unlike a parallel stream, it returns only once no task runs any more, and throws the
 * failure of the earliest task that has one, as that task threw it.
 */
public final class Cores {
    public static final int COUNT = Runtime.getRuntime().availableProcessors();

    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();

    /** Each helper at work holds it for reading. The caller takes it for writing at the end, and keeps it. */
    private final StampedLock gate = new StampedLock();

    private int failed = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Cores(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    public static <T> void forEach(List<T> items, Consumer<T> task) {
        forEach(items.size(), index -> task.accept(items.get(index)));
    }

    /** The tasks are numbered from 0, and start in that order. */
    public static void forEach(int count, IntConsumer task) {
        new Cores(count, task).run(() -> {});
    }

    /** As {@link #forEach(int, IntConsumer)}, but this thread does other work before it takes any task. */
    public static void forEachAfter(Runnable ownWork, int count, IntConsumer task) {
        new Cores(count, task).run(ownWork);
    }

    private void run(Runnable ownWork) {
        try {
            for (int helper = 1; helper < Math.min(count, COUNT); helper++) {
                ForkJoinPool.commonPool().execute(this::help);
            }
            ownWork.run();
            work();
        } finally {
            gate.writeLock();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void help() {
        long stamp = gate.tryReadLock();
        if (stamp != 0) {
            try {
                work();
            } finally {
                gate.unlockRead(stamp);
            }
        }
    }

    private void work() {
        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
                task.accept(index);
            } catch (RuntimeException | Error thrown) {
                fail(index, thrown);
            }
        }
    }

    private synchronized void fail(int index, Throwable thrown) {
        next.set(count);
        if (index < failed) {
            failed = index;
            failure = thrown;
        }
    }
}
