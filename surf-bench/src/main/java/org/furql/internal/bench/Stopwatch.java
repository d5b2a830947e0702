package org.furql.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Times a method: it warms up for a third of the allowance, is timed for the whole, and runs at least once in each. */
public record Stopwatch(Duration allowance) {
    /** The median time of the timed runs, their number, and what the last one gave. */
    public record Timed<T>(double millis, int runs, T result) {}

    public <T> Timed<T> warm(Supplier<T> method) {
        runFor(allowance.dividedBy(3), method);
        return runFor(allowance, method);
    }

    /** For a method that takes seconds, and whose code other runs have warmed up. */
    public <T> Timed<T> alreadyWarm(Supplier<T> method) {
        return runFor(allowance, method);
    }

    public static <T> Timed<T> once(Supplier<T> method) {
        return runFor(Duration.ZERO, method);
    }

    private static <T> Timed<T> runFor(Duration duration, Supplier<T> method) {
        List<Double> millis = new ArrayList<>();
        long end = System.nanoTime() + duration.toNanos();
        while (true) {
            long start = System.nanoTime();
            T result = method.get();
            long now = System.nanoTime();
            millis.add((now - start) / 1e6);
            if (now - end >= 0) {
                Collections.sort(millis);
                double median = (millis.get((millis.size() - 1) / 2) + millis.get(millis.size() / 2)) / 2;
                return new Timed<>(median, millis.size(), result);
            }
        }
    }
}
