package org.furql.internal.evaluate;

import java.util.function.Consumer;

/** Other threads that can take a part of one evaluation. */
@FunctionalInterface
public interface Helpers {
    Helpers NONE = work -> () -> {};

    /** Those that were called. */
    @FunctionalInterface
    interface Called extends AutoCloseable {
        /** Waits for those that have begun the work. The others never will. */
        @Override
        void close();
    }

    /** Has each idle one, if there is any, do the work with a run of its own on the same data and index. */
    Called call(Consumer<Run> work);
}
