package org.furql.internal.engine;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.furql.internal.batch.ComputedTerms;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.ComputeOnce;
import org.furql.internal.context.HelperThreads;
import org.furql.internal.context.Misfits;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.SharedState;
import org.furql.internal.context.StageProfile;
import org.furql.internal.context.VariableSlots;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.memory.SpillSpace;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.quality.Annotations;
import org.furql.internal.quality.QualityMarks;
import org.furql.internal.route.CypherView;
import org.furql.internal.route.GraphAccess;
import org.furql.internal.route.IndexAccess;
import org.furql.internal.route.SharedPropertyGraph;
import org.furql.internal.route.SparqlAccess;
import org.furql.internal.route.StoredNodes;
import org.furql.internal.route.StoredPropertyGraph;
import org.furql.internal.why.Captions;

/** Puts together what the operators of one evaluation share, for the query's own thread and for each that helps it. */
final class QueryContexts implements AutoCloseable {
    /** A selective query fills no larger batches, and would only spend its time on making them. */
    private static final int SELECTIVE_BATCH_ROWS = 64;

    /** Work that is done sooner than a batch takes at this pace is not worth waking a thread for. */
    private static final long NANOS_PER_ROW = 200;

    /** One sort or one table of groups spills at this share of the memory, since several may be open at once. */
    private static final int SPILL_DIVISOR = 4;

    private final Task task;
    private final Routing.Choice choice;
    private final boolean traced;
    private final Optional<Annotations> annotations;
    private final SharedState shared;
    private final Semaphore helpersLeft;
    private final SharedPropertyGraph propertyGraph;

    QueryContexts(
            Task task,
            Routing.Choice choice,
            boolean traced,
            Optional<Annotations> annotations,
            Optional<StageProfile> profile) {
        this.task = task;
        this.choice = choice;
        this.traced = traced;
        this.annotations = annotations;
        propertyGraph = new SharedPropertyGraph(task.query().logic());
        helpersLeft = new Semaphore(task.threads() - 1);
        shared = new SharedState(
                new VariableSlots(choice.plan(), traced),
                choice.selective() ? Math.min(SELECTIVE_BATCH_ROWS, task.batchRows()) : task.batchRows(),
                NANOS_PER_ROW * task.batchRows(),
                new ComputedTerms(),
                new Misfits(),
                new SpillSpace(
                        Path.of(System.getProperty("java.io.tmpdir")),
                        task.memory().limit() / SPILL_DIVISOR),
                new ComputeOnce(),
                profile);
    }

    QueryContext on(Data data, Data.Access access) {
        QueryContext own = on(data, access, task.memory(), new HelperThreads() {
            @Override
            public int threads() {
                return task.threads();
            }

            @Override
            public Called call(Consumer<QueryContext> work) {
                int called = helpersLeft.drainPermits();
                Called helpers = data.alongside(choice, access, called, (other, through) -> {
                    try (MemoryLimit.Share memory = task.memory().forAnotherThread()) {
                        QueryContext helper = on(other, through, memory, HelperThreads.NONE);
                        propertyGraph.helpWith(helper.view(), () -> work.accept(helper));
                    }
                });
                return () -> {
                    helpers.close();
                    helpersLeft.release(called);
                };
            }
        });
        propertyGraph.setOwn(own.view());
        return own;
    }

    private QueryContext on(Data data, Data.Access access, MemoryLimit.Share memory, HelperThreads helpers) {
        Request request = task.request();
        CompiledQuery query = task.query();
        Terms terms = new Terms(access.index().dictionary(), data.storage(), memory, shared.terms());
        SparqlAccess sparql =
                new SparqlAccess(access.flat(), access.reifications(), data.rules(), terms, query.logic());
        Optional<IndexAccess> indexed = access.indexed().map(index -> index.apply(terms));
        Function<Node, GraphAccess> withReifiers = predicate ->
                indexed.isPresent() && indexed.get().hasReifiers(data.graphs().defaultGraph(), predicate)
                        ? indexed.get()
                        : sparql;
        CypherView view = new StoredPropertyGraph(
                data.storage(),
                terms,
                access.facts(),
                access.reifications(),
                withReifiers,
                new Names(query.prologue().prefixes()),
                propertyGraph);
        data.context().getContext().set(PropertyGraph.IN_CONTEXT, propertyGraph);
        return new QueryContext(
                shared,
                query.logic(),
                terms,
                data.graphs(),
                indexed,
                sparql,
                new StoredNodes(data.storage(), terms, sparql),
                view,
                new SearchLimits(request.pathBudget(), request.source(), task.cancelled()),
                traced
                        ? Optional.of(new Captions(
                                query.prologue(),
                                query.logic(),
                                query.fudge().map(any -> view),
                                new TermSpelling(query.prologue().prefixes())::quoted))
                        : Optional.empty(),
                annotations.map(all -> new QualityMarks(all, terms::key)),
                data.context(),
                memory,
                helpers);
    }

    @Override
    public void close() {
        shared.spillSpace().close();
    }
}
