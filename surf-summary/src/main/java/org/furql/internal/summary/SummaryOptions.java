package org.furql.internal.summary;

import java.util.Optional;
import org.furql.internal.store.Progress;

/**
 * What a user asks of a summary. A class or a predicate is named by its IRI, a prefixed name, or its local name.
 *
 * @param type keeps the statements on this class
 * @param about keeps those that mention this predicate
 */
public record SummaryOptions(
        Optional<String> type, Optional<String> about, int limit, double minSupport, Progress progress) {
    public static final SummaryOptions DEFAULT =
            new SummaryOptions(Optional.empty(), Optional.empty(), 20, 10, Progress.UNWATCHED);

    public SummaryOptions {
        if (limit < 1 || !(minSupport >= 0)) {
            throw new IllegalArgumentException("the limit must be above 0, and the least support not below 0");
        }
    }
}
