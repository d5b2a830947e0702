package org.furql.reference;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.furql.Interpretation;

/**
 * The comparisons of {@link AgreementTest}, for as many queries as are asked for. {@code .ci/agreement} starts it. Each
 * seed makes a dataset and its queries, so runs with different seeds share none.
 */
public final class LongAgreementRun {
    private static final int QUERIES_PER_DATASET = 100;
    private static final int DATASETS_PER_REPORT = 50;

    private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
    private int differences;

    private LongAgreementRun() {}

    /** The arguments are the number of queries and the first seed. Any difference makes the exit code 1. */
    public static void main(String[] arguments) {
        long datasets = Math.max(1, Long.parseLong(arguments[0]) / QUERIES_PER_DATASET);
        long first = Long.parseLong(arguments[1]);
        LongAgreementRun run = new LongAgreementRun();
        for (long done = 1; done <= datasets; done++) {
            run.compareAll(first + done - 1);
            if (done % DATASETS_PER_REPORT == 0 || done == datasets) {
                System.out.printf(
                        "%d queries: %s, %d differences%n", done * QUERIES_PER_DATASET, run.outcomes, run.differences);
            }
        }
        System.exit(run.differences == 0 ? 0 : 1);
    }

    private void compareAll(long seed) {
        Storage storage = Storage.values()[Math.floorMod(seed, Storage.values().length)];
        Draft data = new RandomData(new Dice(-seed), storage).dataset();
        try (Bench bench = new Bench(data.text(), storage)) {
            for (int i = 0; i < QUERIES_PER_DATASET; i++) {
                Dice dice = new Dice(seed * QUERIES_PER_DATASET + i);
                Draft query = new RandomQuery(dice).draft();
                try {
                    outcomes.merge(
                            Outcome.of(bench, data, query, dice.pick(List.of(Interpretation.values()))), 1L, Long::sum);
                } catch (AssertionError difference) {
                    differences++;
                    System.out.println("seed " + seed + ": " + difference.getMessage());
                }
            }
        }
    }
}
