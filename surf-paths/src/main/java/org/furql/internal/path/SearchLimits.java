package org.furql.internal.path;

import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;

/**
 * What may end a search before its answer.
 *
 * @param budget the labels that one search may keep beyond one for each node and state
 * @param source the query, for the error that names a condition
 */
public record SearchLimits(long budget, SourceText source, AtomicBoolean cancelled) {
    /** About 100 MB of labels. */
    public static final long DEFAULT_BUDGET = 2_000_000;

    void checkCancelled() {
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
    }

    public QueryError exceededAt(Span condition) {
        return source.error(
                condition,
                "the search for this condition outgrew its budget of " + budget + " partial paths",
                "Conditions that favour long paths are costly. Bound the path, as with '&& HOPS <= 6', or raise"
                        + " the budget with --path-budget (pathBudget in Java).");
    }

    public QueryError trailsExceededAt(Span pattern) {
        return source.error(
                pattern,
                "the search for this repetition outgrew its budget of " + budget + " partial paths",
                "Paths that use no relationship twice are costly to find. Lower the bounds, repeat with + or"
                        + " {n,m}, or raise the budget with --path-budget (pathBudget in Java).");
    }

    public QueryError enumerationExceededAt(Span path) {
        return source.error(
                path,
                "listing these paths outgrew the budget of " + budget + " partial paths",
                "Ask for fewer or shorter paths, or raise the budget with --path-budget (pathBudget in Java).");
    }

    public QueryError cheapestExceededAt(Span path) {
        return source.error(
                path,
                "the search for this cheapest path outgrew its budget of " + budget + " partial paths",
                "MEAN and MAXHOPS keep paths of each length apart. Lower MAXHOPS, or raise the budget with"
                        + " --path-budget (pathBudget in Java).");
    }
}
