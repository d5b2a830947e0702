package org.furql.reference;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * One way to run a query, which must not change its answers.
 *
 * @param statistics the seed of made-up ones, which take the place of the graph's
 * @param checksReasons whether the degrees are also worked out again from their reasons
 */
record Variation(Optional<Settings> settings, OptionalLong statistics, boolean checksReasons) {
    /** Each dataset has its true statistics, and two made-up ones. */
    private static final int STATISTICS = 3;

    private static final int QUERIES_PER_CHECK_OF_REASONS = 25;

    /** In the tests, one query in so many runs in several ways, whose rows must come in the same order. */
    private static final int QUERIES_PER_COMPARISON_OF_ORDERS = 5;

    /** The queries of a dataset take turns at the settings and the statistics. */
    static Variation inTurn(long seed, int query) {
        return new Variation(
                Optional.of(Settings.values()[query % Settings.values().length]),
                query % STATISTICS == 0
                        ? OptionalLong.empty()
                        : OptionalLong.of(seed * STATISTICS + query % STATISTICS),
                query % QUERIES_PER_CHECK_OF_REASONS == 0);
    }

    /** The same for a test. It is empty for a query that is to run in several ways. */
    static Optional<Variation> inTest(long seed, int query) {
        boolean several = Boolean.getBoolean("surf.allSettings")
                || Math.floorMod(seed + query, QUERIES_PER_COMPARISON_OF_ORDERS) == 0;
        return several ? Optional.empty() : Optional.of(inTurn(seed, query));
    }
}
