package org.furql.reference;

import org.furql.SurfQuery;

/** How a query is run. Its answers are to be the same, and in the same order, under each. */
enum Settings {
    ONE_THREAD(1, 1L << 30),
    /** This memory makes batches of four rows, and holds all of a small graph's. */
    TINY_BATCHES_ON_THREE_THREADS(3, 1 << 17),
    /** Batches of two rows, and every sort and every table of groups spills. */
    SPILLING(1, 1),
    SPILLING_ON_THREE_THREADS(3, 1);

    private final int threads;
    private final long memory;

    Settings(int threads, long memory) {
        this.threads = threads;
        this.memory = memory;
    }

    SurfQuery applyTo(SurfQuery query) {
        return query.threads(threads).memory(memory);
    }
}
