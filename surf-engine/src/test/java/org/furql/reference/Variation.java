package org.furql.reference;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * One way to run a query, which must not change its answers.
 *
 * @param statistics the seed of made-up ones, which take the place of the graph's
 * @param checksReasons whether the degrees are also worked out again from their reasons
 */
record Variation(Optional<Settings> settings, OptionalLong statistics, boolean checksReasons) {}
