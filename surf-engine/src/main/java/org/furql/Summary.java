package org.furql;

import java.util.List;
import java.util.Optional;
import org.furql.internal.summary.GraphSummary;

/**
 * The true quantified statements of a graph, those that a reader learns the most from first.
 *
 * @param remark where there are none, why not
 */
public record Summary(List<Statement> statements, Optional<String> remark) {
    /**
     * "Q of the X that are B are A", under Zadeh's interpretation.
     *
     * @param text in English. Its wording may change.
     * @param share Σ min(μB, μA) / Σ μB
     * @param base the share of A among all X
     * @param support Σ μB
     * @param query FURQL with one answer, whose degree is the statement's
     * @param degree its truth, which is at least 0.5
     */
    public record Statement(String text, double share, double base, double support, String query, double degree) {}

    static Summary of(GraphSummary found) {
        return new Summary(
                found.statements().stream()
                        .map(line -> new Statement(
                                line.text(), line.share(), line.base(), line.support(), line.query(), line.degree()))
                        .toList(),
                found.remark());
    }
}
