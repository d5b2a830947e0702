package org.furql.internal.evaluate;

import java.util.function.Consumer;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.http.QueryExceptionHTTP;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.apache.jena.sparql.service.ServiceExec;
import org.furql.internal.store.DataError;

/** A SERVICE clause, which ARQ sends. */
final class RemoteCall {
    private RemoteCall() {}

    /**
     * Hands on each solution.
     *
     * @throws DataError if the call fails and is not SILENT
     */
    static void forEach(OpService call, ExecutionContext context, Consumer<Binding> action) {
        try {
            QueryIterator solutions = ServiceExec.exec(call, QueryIterRoot.create(context), context);
            try {
                solutions.forEachRemaining(action);
            } finally {
                solutions.close();
            }
        } catch (QueryCancelledException cancelled) {
            throw cancelled;
        } catch (JenaException | HttpException failure) {
            throw new DataError(
                    "the SERVICE " + NodeFmtLib.strTTL(call.getService()) + " failed: " + reason(failure), failure);
        }
    }

    private static String reason(RuntimeException failure) {
        if (!(failure instanceof QueryExceptionHTTP http)) {
            return String.valueOf(failure.getMessage());
        }
        return http.getStatusCode() > 0 ? "it answered with status " + http.getStatusCode() : "it could not be reached";
    }
}
