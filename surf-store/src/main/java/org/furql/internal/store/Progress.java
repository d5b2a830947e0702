package org.furql.internal.store;

/** Hears how far each step of a long write has come. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = (step, done, total) -> {};

    void report(String step, long done, long total);

    /** For a loop that counts by one: reports now and then. */
    default void count(String step, long done, long total) {
        if (done % 4096 == 0 || done == total) {
            report(step, done, total);
        }
    }
}
