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
    private static final int DATASETS_PER_REPORT = 100;

    private LongAgreementRun() {}

    /** The arguments are the number of queries and the first seed. The first difference ends the run. */
    public static void main(String[] arguments) {
        long datasets = Math.max(1, Long.parseLong(arguments[0]) / QUERIES_PER_DATASET);
        long first = Long.parseLong(arguments[1]);
        Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
        for (long seed = first; seed < first + datasets; seed++) {
            Storage storage = Storage.values()[Math.floorMod(seed, Storage.values().length)];
            Draft data = new RandomData(new Dice(-seed), storage).dataset();
            try (Bench bench = new Bench(data.text(), storage)) {
                for (int i = 0; i < QUERIES_PER_DATASET; i++) {
                    Dice dice = new Dice(seed * QUERIES_PER_DATASET + i);
                    Draft query = new RandomQuery(dice).draft();
                    outcomes.merge(
                            Outcome.of(bench, data, query, dice.pick(List.of(Interpretation.values()))), 1L, Long::sum);
                }
            } catch (AssertionError difference) {
                throw new AssertionError("seed " + seed + ": " + difference.getMessage(), difference);
            }
            long done = seed - first + 1;
            if (done % DATASETS_PER_REPORT == 0 || done == datasets) {
                System.out.println(done * QUERIES_PER_DATASET + " queries, up to seed " + seed + ": " + outcomes);
            }
        }
    }
}
