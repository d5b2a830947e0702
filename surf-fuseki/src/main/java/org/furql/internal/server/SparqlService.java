package org.furql.internal.server;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.endpoint.ConnectionWatch;
import org.furql.internal.endpoint.QueryService;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.Requests;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.memory.TermSize;
import org.furql.internal.store.tdb.TdbExecutor;
import org.furql.internal.update.SparqlSize;

/** Fuseki's own SPARQL, under the server's limits. */
final class SparqlService extends QueryService {
    private final ServedDataset served;

    SparqlService(ServedDataset served) {
        super(action -> served);
        this.served = served;
    }

    @Override
    protected void answer(String text, ServedDataset dataset, HttpAction action) {
        SparqlRun.query(
                Requests.time(action, dataset.limits()),
                action.getContext(),
                run -> ConnectionWatch.during(action.getRequest(), run::cancel, () -> {
                    try {
                        super.answer(text, dataset, action);
                        return action;
                    } catch (CancelledAmongResults stopped) {
                        throw new QueryCancelledException();
                    }
                }));
    }

    @Override
    protected void validateQuery(HttpAction action, Query query) {
        if (SparqlSize.exceeds(query)) {
            throw new Refusal(HttpServletResponse.SC_BAD_REQUEST, SparqlSize.PROBLEM + "\n" + SparqlSize.MEND);
        }
        ServiceCheck.apply(Algebra.compile(query), served.limits());
    }

    /** Without the time limit that Fuseki would set. */
    @Override
    protected QueryExec createQueryExec(HttpAction action, Query query, DatasetGraph dataset) {
        if (TDBInternal.isTDB2(action.getDataset())) {
            TdbExecutor.install(action.getContext());
        }
        return QueryExec.dataset(dataset)
                .query(query)
                .context(action.getContext())
                .build();
    }

    @Override
    protected QueryExecResult executeQuery(HttpAction action, QueryExec run, Query query, String logged) {
        if (query.isConstructType()) {
            return new QueryExecResult(construct(run, SparqlRun.memory(action.getContext())));
        }
        QueryExecResult result = super.executeQuery(action, run, query, logged);
        if (result.isRowSet()) {
            return new QueryExecResult(RowSetStream.create(result.rowSet().getResultVars(), loud(result.rowSet())));
        }
        return result.isJson() ? new QueryExecResult(loud(result.jsonItems())) : result;
    }

    /** Fuseki builds the whole result before it sends any. */
    private static DatasetGraph construct(QueryExec run, MemoryLimit.Share memory) {
        DatasetGraph result = DatasetGraphFactory.create();
        run.constructDataset(new DatasetGraphWrapper(result) {
            @Override
            public void add(Quad quad) {
                if (!result.contains(quad)) {
                    memory.take(TermSize.of(quad.getSubject()) + TermSize.of(quad.getObject()));
                    result.add(quad);
                }
            }
        });
        return result;
    }

    private static <T> Iterator<T> loud(Iterator<T> results) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return pastFuseki(results::hasNext);
            }

            @Override
            public T next() {
                return pastFuseki(results::next);
            }
        };
    }

    private static <T> T pastFuseki(Supplier<T> step) {
        try {
            return step.get();
        } catch (QueryCancelledException stopped) {
            throw new CancelledAmongResults();
        }
    }

    /** Fuseki catches a cancellation among the results, and ends them with a comment and the status 200. */
    private static final class CancelledAmongResults extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
