package org.furql.internal.memory;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.query.QueryCancelledException;

/**
 * The bytes that the rows, groups and terms of all running queries may take together. When they are spent, the query
 * that holds most is refused: it is cancelled, and the one that asked waits for its memory. Safe to share between
 * threads.
 */
public final class MemoryLimit {
    /** A third of the heap, for all queries in this process. */
    public static final MemoryLimit DEFAULT =
            new MemoryLimit(Runtime.getRuntime().maxMemory() / 3);

    /** It is shared out in steps of this size. The first is free, so that a small query never waits. */
    private static final long STEP = 1 << 20;

    /** A thread hands back what it no longer uses once that is more than this. */
    private static final long MOST_SPARE = 4 * STEP;

    private static final long POLL_MILLIS = 50;

    /** A cancelled query ends within a second, unless it is blocked, as by a client that does not read. */
    private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final long bytes;
    private final String holders;

    /** The queries that hold any. */
    private final Set<Account> accounts = new HashSet<>();

    /** A query has been refused. It is a cancellation because ARQ takes any other exception in a filter for false. */
    public static final class Exceeded extends QueryCancelledException {
        private static final long serialVersionUID = 1L;
    }

    /** What all the threads of one query hold. */
    private static final class Account {
        private final AtomicBoolean cancelled;
        private long held;
        private volatile boolean refused;

        Account(AtomicBoolean cancelled) {
            this.cancelled = cancelled;
        }
    }

    public MemoryLimit(long bytes) {
        this(bytes, "all running queries, which is a third of Java's heap");
    }

    private MemoryLimit(long bytes, String holders) {
        this.bytes = bytes;
        this.holders = holders;
    }

    /** A limit that one query has to itself. */
    public static MemoryLimit ofOneQuery(long bytes) {
        return new MemoryLimit(bytes, "this query");
    }

    /** The limit, as it follows "more memory than" in a message. */
    public String describe() {
        return "the limit of " + (bytes >= STEP ? (bytes >> 20) + " MB" : bytes + " bytes")
                + " for the rows and groups of " + holders;
    }

    /** The share of a new query. Refusing the query sets its signal. */
    public Share share(AtomicBoolean cancelled) {
        return new Share(new Account(cancelled));
    }

    private synchronized void grant(Account asker, long more) {
        long start = System.nanoTime();
        while (!asker.refused && held(true) + more > bytes) {
            if (held(false) + more > bytes) {
                refuse(accounts.stream()
                        .filter(other -> !other.refused && other.held > asker.held + more)
                        .max(Comparator.comparingLong(other -> other.held))
                        .orElse(asker));
            } else if (System.nanoTime() - start > LONGEST_WAIT_NANOS) {
                refuse(asker);
            } else {
                awaitRelease(asker);
            }
        }
        if (asker.refused) {
            throw new Exceeded();
        }
        asker.held += more;
        accounts.add(asker);
    }

    private long held(boolean byRefusedToo) {
        return accounts.stream()
                .filter(account -> byRefusedToo || !account.refused)
                .mapToLong(account -> account.held)
                .sum();
    }

    private synchronized void refuse(Account account) {
        account.refused = true;
        account.cancelled.set(true);
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
    private synchronized void awaitRelease(Account asker) {
        if (asker.cancelled.get()) {
            throw new QueryCancelledException();
        }
        try {
            wait(POLL_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException();
        }
    }

    private synchronized void release(Account account, long less) {
        account.held -= less;
        if (account.held == 0) {
            accounts.remove(account);
        }
        notifyAll();
    }

    /** What one thread holds for one query. Sizes are estimates, which count the room that arrays need to grow. */
    public final class Share implements AutoCloseable {
        private final Account account;
        private long spare = STEP;
        private long held;

        private Share(Account account) {
            this.account = account;
        }

        /** Another share of the same query. */
        public Share forAnotherThread() {
            return new Share(account);
        }

        public long limit() {
            return bytes;
        }

        /** Whether the query has been cancelled for its memory. */
        public boolean isRefused() {
            return account.refused;
        }

        /**
         * Takes more, or with a negative size gives some back.
         *
         * @throws Exceeded if the query is refused
         */
        public void take(long size) {
            spare -= size;
            if (spare < 0) {
                long more = STEP - spare;
                grant(account, more);
                spare += more;
                held += more;
            } else if (spare > MOST_SPARE) {
                handBack(Math.min(held, spare - STEP));
            }
        }

        private void handBack(long less) {
            if (less > 0) {
                release(account, less);
                spare -= less;
                held -= less;
            }
        }

        @Override
        public void close() {
            handBack(held);
        }
    }
}
