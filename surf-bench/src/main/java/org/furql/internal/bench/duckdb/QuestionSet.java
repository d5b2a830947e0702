package org.furql.internal.bench.duckdb;

import java.util.List;
import java.util.function.ToIntFunction;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.peers.Degrees;
import org.furql.internal.bench.peers.Venue;

/**
 * A graph and the questions on it.
 *
 * @param numbers gives the graph's number of a node, from its IRI
 */
public record QuestionSet(
        PropertyGraph graph, Venue.Database database, ToIntFunction<String> numbers, List<Question> questions) {
    static int lastDigits(String iri) {
        return Integer.parseInt(Degrees.number(iri));
    }
}
