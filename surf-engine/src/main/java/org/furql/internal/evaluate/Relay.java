package org.furql.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Computes numbered pieces of work, with helpers once that has taken a while, and hands the results on in their order.
 * A piece's failure is thrown in its turn, so the outcome does not depend on who did what.
 */
final class Relay<T> {
    /** Work that is done sooner is not worth waking a thread for. */
    private static final long NANOS_ALONE = 300_000;

    private final Function<Run, IntFunction<T>> workers;
    private final List<CompletableFuture<T>> results = new ArrayList<>();
    private final AtomicInteger claimed = new AtomicInteger();

    /** A worker computes pieces with the run that it was made for. */
    Relay(int pieces, Function<Run, IntFunction<T>> workers) {
        this.workers = workers;
        IntStream.range(0, pieces).forEach(piece -> results.add(new CompletableFuture<>()));
    }

    /** Goes on until the consumer wants no more, and tells whether it still does. */
    boolean run(Run run, Predicate<T> consumer) {
        IntFunction<T> own = workers.apply(run);
        long start = System.nanoTime();
        Helpers.Called helpers = null;
        try {
            for (CompletableFuture<T> result : results) {
                if (helpers == null && System.nanoTime() - start > NANOS_ALONE) {
                    helpers = run.helpers().call(other -> work(workers.apply(other), () -> true));
                }
                work(own, () -> !result.isDone());
                if (!consumer.test(outcome(result))) {
                    return false;
                }
            }
            return true;
        } finally {
            claimed.set(results.size());
            if (helpers != null) {
                helpers.close();
            }
        }
    }

    private void work(IntFunction<T> worker, BooleanSupplier wanted) {
        while (wanted.getAsBoolean()) {
            int piece = claimed.getAndIncrement();
            if (piece >= results.size()) {
                return;
            }
            try {
                results.get(piece).complete(worker.apply(piece));
            } catch (RuntimeException | Error failure) {
                // Every earlier piece is claimed, and no later one is needed.
                claimed.set(results.size());
                results.get(piece).completeExceptionally(failure);
            }
        }
    }

    private T outcome(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException failed) {
            throw ExceptionUtils.asRuntimeException(requireNonNull(failed.getCause()));
        }
    }
}
