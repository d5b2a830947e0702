package org.furql.internal.row;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The bytes that the rows, groups and terms of all running queries may take together. Safe to share between threads.
 */
public final class MemoryLimit {
    /** A third of the heap, for all queries in this process. */
    public static final MemoryLimit DEFAULT =
            new MemoryLimit(Runtime.getRuntime().maxMemory() / 3);

    /** It is shared out in steps of this size. The first is free, so that a large query never fails a small one. */
    private static final long STEP = 1 << 20;

    private final long bytes;
    private final AtomicLong taken = new AtomicLong();

    /** A query has asked for more than is left. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super(null, null, false, false);
        }
    }

    public MemoryLimit(long bytes) {
        this.bytes = bytes;
    }

    public long bytes() {
        return bytes;
    }

    public Share share() {
        return new Share();
    }

    /** What one thread holds for one query. Sizes are estimates, which count the room that arrays need to grow. */
    public final class Share implements AutoCloseable {
        private long spare = STEP;
        private long held;

        private Share() {}

        public long limit() {
            return bytes;
        }

        /**
         * Takes more, or with a negative size gives some back for this query's later use.
         *
         * @throws Exceeded if that is more than is left
         */
        public void take(long size) {
            spare -= size;
            if (spare < 0) {
                long more = STEP - spare;
                spare += more;
                held += more;
                if (taken.addAndGet(more) > bytes) {
                    close();
                    throw new Exceeded();
                }
            }
        }

        @Override
        public void close() {
            taken.addAndGet(-held);
            held = 0;
        }
    }
}
