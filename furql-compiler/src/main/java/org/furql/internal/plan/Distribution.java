package org.furql.internal.plan;

import java.util.Optional;
import org.furql.internal.score.Percentiles;

/**
 * A predicate's values, as terms are fitted to them.
 *
 * @param numbers its numbers, and the year of each date
 * @param seconds where every value is a date or a moment, their {@link Membership#seconds}
 */
public record Distribution(Percentiles numbers, Optional<Percentiles> seconds) {
    /** Gives the distribution of a plan's rows, each of which is a value and how often it occurs. */
    @FunctionalInterface
    public interface Source {
        Distribution of(Plan.Select counts);
    }

    public boolean isEmpty() {
        return numbers.size() == 0;
    }
}
