package org.furql.internal.spark.plan;

import java.util.Map;
import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.score.Degrees;
import org.furql.internal.spark.table.TripleTable;

/**
 * What a step knows of its surroundings.
 *
 * @param triples those of the graph that it runs in
 * @param graph where it runs in each of several graphs, the variable that holds the name of a row's
 * @param floor the least degree that is still of use
 * @param substituted for each variable of the row around an EXISTS or a statement's A, the one that keeps its term
 */
record Scope(TripleTable triples, Optional<Var> graph, double floor, Map<Var, Var> substituted) {
    static Scope of(TripleTable triples) {
        return new Scope(triples, Optional.empty(), Degrees.TOLERANCE, Map.of());
    }

    Scope in(TripleTable other, Optional<Var> name) {
        return new Scope(other, name, floor, substituted);
    }

    Scope above(double level) {
        return new Scope(triples, graph, level, substituted);
    }

    /** For a pattern whose weak matches matter, whatever the rows around it must reach. */
    Scope withOwnFloor() {
        return above(Degrees.TOLERANCE);
    }

    Scope substituting(Map<Var, Var> keepers) {
        return new Scope(triples, graph, Degrees.TOLERANCE, keepers);
    }
}
