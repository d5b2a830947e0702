package org.furql.internal.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Times a method for an allowance, and runs it at least once. */
public record Stopwatch(Duration allowance) {
    /** A method is warm once Java's compilers take less than this share of a period of its runs. */
    private static final double MOST_COMPILING = 0.05;

    private static final int MOST_PERIODS = 12;
    /** The median time of the timed runs, their number, and what the last one gave. */
    public record Timed<T>(double millis, int runs, T result) {}

    public <T> Timed<T> warm(Supplier<T> method) {
        warmUp(method);
        return runFor(allowance, method);
    }

    /**
     * Runs a method for periods of a third of the allowance. On two cores, a compiler at work would take one of them.
     */
    public void warmUp(Supplier<?> method) {
        CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
        double compiling = 1;
        for (int period = 0; period < MOST_PERIODS && compiling > MOST_COMPILING; period++) {
            long start = System.nanoTime();
            long compiled = compilers.getTotalCompilationTime();
            runFor(allowance.dividedBy(3), method);
            compiling = 1e6
                    * (double) (compilers.getTotalCompilationTime() - compiled)
                    / (double) (System.nanoTime() - start);
        }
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
