package org.furql.internal.engine;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.Graphs;
import org.furql.internal.context.HelperThreads;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.Plan;
import org.furql.internal.quality.Annotations;
import org.furql.internal.quality.QualityStatements;
import org.furql.internal.route.FlatEngine;
import org.furql.internal.route.IndexAccess;
import org.furql.internal.route.Reifications;
import org.furql.internal.route.ViewFacts;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.summary.feature.IndexedGraph;

/** The data that one query runs on: here, or at another store's endpoint. */
interface Data {
    /**
     * What one run reads through.
     *
     * @param index empty on the SPARQL route
     * @param indexed gives the access to that index
     */
    record Access(
            DegreeIndex index,
            Optional<Function<Terms, IndexAccess>> indexed,
            FlatEngine flat,
            Reifications reifications,
            ViewFacts facts) {}

    Storage storage();

    Graphs graphs();

    DegreeRules rules();

    ExecutionContext context();

    /** Where a scan for a likely name is not too much to ask. */
    Optional<Catalog> catalog();

    /** Makes a plan that suits the graph, and chooses its route. */
    Routing.Choice choose(PlanningInputs planning);

    /** Builds what the choice needs, and tells whether that could be done. If not, the next choice is another. */
    default boolean prepare(Routing.Choice choice) {
        return true;
    }

    Access access(Routing.Choice choice);

    /** To some of the solutions of the plan's first match, if those may be enough to fill its LIMIT at degree 1. */
    default Optional<Access> sample(Routing.Choice choice) {
        return Optional.empty();
    }

    default Annotations annotations(QualityClause clause, Map<String, String> prefixes) {
        return new Annotations(clause, new QualityStatements(storage(), graphs().defaultGraph(), prefixes));
    }

    /**
     * Has up to so many idle threads do some work, each with the same data and with its own access to the same index.
     */
    default HelperThreads.Called alongside(
            Routing.Choice choice, Access access, int threads, BiConsumer<Data, Access> work) {
        return () -> {};
    }

    /** That of the values which a plan counts. The reader runs the plan. */
    default Distribution distribution(Plan.Select counts, Supplier<Distribution> reader) {
        return reader.get();
    }

    /** The default graph with its most frequent predicates, for a summary. */
    default IndexedGraph wholeGraph() {
        throw new DataError("another store's endpoint can only be queried");
    }

    /** The flat SPARQL, for an engine that knows nothing of SURF. */
    String flatText(Routing.Choice choice);
}
