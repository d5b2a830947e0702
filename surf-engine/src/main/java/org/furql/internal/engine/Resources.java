package org.furql.internal.engine;

import java.util.OptionalLong;

/**
 * What one query may take of the machine.
 *
 * @param threads the most that work on it, its own included
 * @param memory the bytes of its rows, groups and terms. Without a limit of its own, it shares the engine's with all
 *     queries.
 */
public record Resources(int threads, OptionalLong memory) {
    public static final Resources DEFAULT =
            new Resources(Runtime.getRuntime().availableProcessors(), OptionalLong.empty());

    private static final int MOST_THREADS = 1024;

    public Resources {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException(
                    "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        } else if (memory.orElse(1) < 1) {
            throw new IllegalArgumentException("a query's memory must be above zero, not " + memory.getAsLong());
        }
    }
}
