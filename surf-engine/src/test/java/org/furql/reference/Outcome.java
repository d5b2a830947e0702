package org.furql.reference;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;
import org.furql.Interpretation;
import org.furql.Route;

/** How a comparison with the reference ended, where it found no fault. */
enum Outcome {
    ROWS,
    NO_ROWS,
    NO_VERDICT;

    /** Compares both routes with the reference, and fails with the smallest example of a difference. */
    static Outcome of(Bench bench, Draft data, Draft query, Interpretation interpretation) {
        Optional<Ranked> expected = bench.expected(query.text(), interpretation);
        if (expected.isEmpty()) {
            return NO_VERDICT;
        }
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            bench.compare(query.text(), interpretation, route, expected.get()).ifPresent(fault -> {
                throw new AssertionError(
                        new Trial(data, query, bench.storage(), interpretation, route, bench.variation())
                                .shrunkReport(fault));
            });
        }
        return expected.get().rows().isEmpty() ? NO_ROWS : ROWS;
    }

    /** Counts this outcome, and the features that led to it if it has rows. */
    void count(Stream<?> features) {
        Statistics.label("outcomes").collect(this);
        if (this == ROWS) {
            features.forEach(Statistics.label("features")::collect);
        }
    }

    /** Fails the property unless most comparisons had rows, and each feature was in ten of those. */
    static void requireCoverageOf(Collection<?> features) {
        requireCoverageOf(features, 50);
    }

    /** The same for queries with more conditions, of which a smaller percentage has rows. */
    static void requireCoverageOf(Collection<?> features, int percentWithRows) {
        Statistics.label("outcomes").coverage(coverage -> {
            coverage.check(ROWS).percentage(share -> share > percentWithRows);
            coverage.check(NO_VERDICT).percentage(share -> share < 10);
        });
        Statistics.label("features")
                .coverage(coverage ->
                        features.forEach(feature -> coverage.check(feature).count(count -> count >= 10)));
    }
}
