package org.furql.internal.estimate;

import java.util.List;

/**
 * What is known of the values of a bound variable.
 *
 * @param ends where it stands in the patterns that have been joined. A value comes as often as it has triples there.
 */
public record Domain(double distinct, List<GraphStatistics.End> ends) {
    public static Domain of(double distinct) {
        return new Domain(distinct, List.of());
    }
}
