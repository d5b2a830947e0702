package org.furql.internal.store.write;

import java.util.function.Consumer;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.Plan;
import org.apache.jena.sparql.engine.PlanOp;
import org.apache.jena.sparql.engine.QueryEngineFactory;
import org.apache.jena.sparql.engine.QueryEngineRegistry;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIteratorWrapper;
import org.apache.jena.sparql.util.Context;

/** Runs a query on the engine that ARQ would choose, and shows each of its solutions to a watcher. */
final class WatchedEngine implements QueryEngineFactory {
    private final QueryEngineRegistry engines;
    private final Consumer<Binding> watcher;

    private WatchedEngine(QueryEngineRegistry engines, Consumer<Binding> watcher) {
        this.engines = engines;
        this.watcher = watcher;
    }

    /** Watches the queries that run with these settings. */
    static void install(Context settings, Consumer<Binding> watcher) {
        QueryEngineRegistry watched = new QueryEngineRegistry();
        watched.add(new WatchedEngine(QueryEngineRegistry.chooseRegistry(settings), watcher));
        QueryEngineRegistry.set(settings, watched);
    }

    @Override
    public boolean accept(Query query, DatasetGraph dataset, Context settings) {
        return true;
    }

    @Override
    public boolean accept(Op algebra, DatasetGraph dataset, Context settings) {
        return true;
    }

    @Override
    public Plan create(Query query, DatasetGraph dataset, Binding given, Context settings) {
        // An engine may hand the query on to another, which is not to be watched again.
        QueryEngineRegistry.set(settings, engines);
        Plan plan = engines.find(query, dataset, settings).create(query, dataset, given, settings);
        return new PlanOp(plan.getOp(), plan, new QueryIteratorWrapper(plan.iterator()) {
            @Override
            protected Binding moveToNextBinding() {
                Binding solution = super.moveToNextBinding();
                watcher.accept(solution);
                return solution;
            }
        });
    }

    @Override
    public Plan create(Op algebra, DatasetGraph dataset, Binding given, Context settings) {
        return engines.find(algebra, dataset, settings).create(algebra, dataset, given, settings);
    }
}
