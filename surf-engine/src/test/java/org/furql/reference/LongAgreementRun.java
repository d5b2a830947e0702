package org.furql.reference;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.furql.Interpretation;

/**
 * Compares both routes with the reference on as many random queries as are asked for. {@code .ci/agreement} starts it.
 * Each seed makes a dataset and its queries, so runs with different seeds share none. The queries take turns at the
 * {@link Settings}.
 */
public final class LongAgreementRun {
    private static final int QUERIES_PER_DATASET = 200;
    private static final int QUERIES_PER_REPORT = 10_000;

    private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
    private long queries;
    private int differences;

    private LongAgreementRun() {}

    /** The arguments are the number of queries and the first seed. Any difference makes the exit code 1. */
    public static void main(String[] arguments) {
        long first = Long.parseLong(arguments[1]);
        long end = first + Math.max(1, Long.parseLong(arguments[0]) / QUERIES_PER_DATASET);
        LongAgreementRun run = new LongAgreementRun();
        AtomicLong next = new AtomicLong(first);
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (long seed = next.getAndIncrement(); seed < end; seed = next.getAndIncrement()) {
                        run.compareAll(seed);
                    }
                });
        run.report();
        System.exit(run.differences == 0 ? 0 : 1);
    }

    private void compareAll(long seed) {
        Storage storage = Storage.values()[Math.floorMod(seed, Storage.values().length)];
        Draft data = new RandomData(new Dice(-seed), storage).dataset();
        try (Bench bench = new Bench(data.text(), storage)) {
            for (int i = 0; i < QUERIES_PER_DATASET; i++) {
                Dice dice = new Dice(seed * QUERIES_PER_DATASET + i);
                Draft query = new RandomQuery(i % 3 == 0 ? dice : dice.withLaterConstructs()).draft();
                bench.runningOnly(Optional.of(Variation.inTurn(seed, i)));
                try {
                    count(Outcome.of(bench, data, query, dice.pick(List.of(Interpretation.values()))));
                } catch (AssertionError difference) {
                    tell("seed " + seed + ", query " + i + ": " + difference.getMessage());
                }
            }
        }
    }

    private synchronized void count(Outcome outcome) {
        outcomes.merge(outcome, 1L, Long::sum);
        if (++queries % QUERIES_PER_REPORT == 0) {
            report();
        }
    }

    private synchronized void tell(String difference) {
        differences++;
        System.out.println(difference);
    }

    private synchronized void report() {
        System.out.printf("%d queries without a difference %s, %d with one%n", queries, outcomes, differences);
    }
}
