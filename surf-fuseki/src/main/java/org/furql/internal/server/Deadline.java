package org.furql.internal.server;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.atlas.lib.Alarm;
import org.apache.jena.atlas.lib.AlarmClock;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.util.Context;

/**
 * A time limit for what ARQ runs. ARQ's own waits for a lock that is held while the hash joins are built, so it misses
 * a query that is slow there, and meanwhile stops the clock that all other limits share.
 */
final class Deadline {
    private Deadline() {}

    /** Does the work, and cancels whatever it runs with these settings when the time is up. */
    static void within(Duration time, Context settings, Runnable work) {
        AtomicBoolean passed = new AtomicBoolean();
        settings.set(ARQConstants.symCancelQuery, passed);
        Alarm alarm = AlarmClock.get().add(() -> passed.set(true), time.toMillis());
        try {
            work.run();
        } finally {
            AlarmClock.get().cancel(alarm);
        }
    }
}
