package org.furql.internal.summary;

import java.util.List;
import java.util.Optional;

/**
 * A graph's summary.
 *
 * @param remark where there are no statements, why not
 */
public record GraphSummary(List<Line> statements, Optional<String> remark) {
    /** One statement. The public {@code Summary.Statement} documents its parts. */
    public record Line(String text, double share, double base, double support, String query, double degree) {}

    public static GraphSummary none(String remark) {
        return new GraphSummary(List.of(), Optional.of(remark));
    }
}
