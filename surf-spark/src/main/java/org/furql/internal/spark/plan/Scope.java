package org.furql.internal.spark.plan;

import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.score.Degrees;
import org.furql.internal.spark.table.TripleTable;

/**
 * What an operation knows of its surroundings.
 *
 * @param triples those of the graph that it runs in
 * @param graph where it runs in each of several graphs, the variable that holds the name of a row's
 * @param threshold the least degree that is still of use
 */
record Scope(TripleTable triples, Optional<Var> graph, double threshold) {
    static Scope of(TripleTable triples) {
        return new Scope(triples, Optional.empty(), Degrees.TOLERANCE);
    }

    Scope in(TripleTable other, Optional<Var> name) {
        return new Scope(other, name, threshold);
    }

    Scope above(double least) {
        return new Scope(triples, graph, least);
    }

    /** For a pattern whose weak matches matter, whatever the rows around it must reach. */
    Scope withOwnThreshold() {
        return above(Degrees.TOLERANCE);
    }
}
