package org.furql.internal.context;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Other threads that can take a part of one evaluation. */
public interface HelperThreads {
    HelperThreads NONE = new HelperThreads() {
        @Override
        public int threads() {
            return 1;
        }

        @Override
        public Called call(Consumer<QueryContext> work) {
            return () -> {};
        }
    };

    /** Those that were called. */
    @FunctionalInterface
    interface Called extends AutoCloseable {
        /** Waits for those that have begun the work. The others never will. */
        @Override
        void close();
    }

    /** The most threads that may work on the query, its own included. */
    int threads();

    /** Has each idle one, if there is any, do the work with a context of its own on the same data and index. */
    Called call(Consumer<QueryContext> work);

    /**
     * Does independent pieces of work on the caller's thread and on idle ones. The caller does again any that has
     * failed on another.
     */
    default <T> void share(QueryContext own, List<T> pieces, BiConsumer<QueryContext, T> work) {
        AtomicInteger claimed = new AtomicInteger();
        boolean[] done = new boolean[pieces.size()];
        Consumer<QueryContext> worker = thread -> {
            for (int piece = claimed.getAndIncrement(); piece < done.length; piece = claimed.getAndIncrement()) {
                work.accept(thread, pieces.get(piece));
                done[piece] = true;
            }
        };
        Called helpers = call(worker);
        try (helpers) {
            worker.accept(own);
        }
        IntStream.range(0, done.length)
                .filter(piece -> !done[piece])
                .forEach(piece -> work.accept(own, pieces.get(piece)));
    }
}
