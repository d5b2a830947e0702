package org.furql.reference;

import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import org.furql.Interpretation;
import org.furql.Route;
import org.furql.internal.parser.source.QueryError;

/** One query on one dataset, in one configuration. */
record Trial(
        Draft data,
        Draft query,
        Storage storage,
        Interpretation interpretation,
        Route route,
        Optional<Variation> variation) {
    /** The smallest example of the same fault that leaving parts out can give, as text. */
    String shrunkReport(Bench.Fault fault) {
        Predicate<Optional<Bench.Fault>> same =
                found -> found.filter(it -> it.kind().equals(fault.kind())).isPresent();
        Draft smallQuery;
        try (Bench bench = new Bench(data.text(), storage).runningOnly(variation)) {
            smallQuery = query.shrink(text -> same.test(faultOf(bench, text)));
        }
        Draft smallData = data.shrink(text -> same.test(faultOf(text, smallQuery.text())));
        if (!smallData.equals(data)) {
            return new Trial(smallData, smallQuery, storage, interpretation, route, variation).shrunkReport(fault);
        }
        return "%s on %s, route %s, %s\n%s\n%s\n\n%s"
                .formatted(
                        fault.kind(),
                        storage,
                        route,
                        interpretation + variation.map(way -> ", " + way).orElse(""),
                        data.text(),
                        smallQuery.text(),
                        faultOf(data.text(), smallQuery.text()).orElse(fault).details());
    }

    private Optional<Bench.Fault> faultOf(String dataText, String queryText) {
        try (Bench bench = new Bench(dataText, storage).runningOnly(variation)) {
            return faultOf(bench, queryText);
        }
    }

    private Optional<Bench.Fault> faultOf(Bench bench, String queryText) {
        try {
            return bench.expected(queryText, interpretation)
                    .flatMap(expected -> bench.compare(queryText, interpretation, route, expected));
        } catch (QueryError | NoSuchElementException noLongerAQuery) {
            return Optional.empty();
        }
    }
}
