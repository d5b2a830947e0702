package org.furql.internal.parser.syntax;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.furql.internal.parser.source.Span;

/**
 * The options of {@code CHEAPEST PATH}, as they were written.
 *
 * @param words EARLY or LATE, and MEAN or SUM, where given
 */
public record Cheapest(Set<Word> words, Optional<Universe> universe, OptionalInt maxHops, Span span) {
    /** The most that MAXHOPS may name. */
    public static final int MOST_HOPS = 10_000;

    /** An option without a value. */
    public enum Word {
        EARLY,
        LATE,
        MEAN,
        SUM
    }

    /** {@code OVER (low, high)}. */
    public record Universe(double low, double high) {}
}
