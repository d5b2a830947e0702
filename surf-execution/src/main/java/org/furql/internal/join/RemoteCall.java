package org.furql.internal.join;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.atlas.web.HttpException;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.http.QueryExceptionHTTP;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.apache.jena.sparql.service.ServiceExec;
import org.furql.internal.store.DataError;

/** A SERVICE clause, which ARQ sends. It does so from another thread, since it would not notice a cancellation. */
final class RemoteCall {
    private static final long POLL_MILLIS = 50;

    /** Told from any solution by its identity. */
    private static final Binding END = BindingFactory.binding(Var.alloc("end"), Node.ANY);

    private RemoteCall() {}

    /**
     * Hands on each solution.
     *
     * @throws DataError if the call fails and is not SILENT
     */
    static void forEach(OpService call, ExecutionContext context, Consumer<Binding> action) {
        BlockingQueue<Binding> arrived = new LinkedBlockingQueue<>();
        FutureTask<Boolean> fetching = new FutureTask<>(() -> fetch(call, context, arrived));
        Thread thread = new Thread(fetching, "furql-service");
        thread.setDaemon(true);
        thread.start();
        try {
            for (Binding solution = next(arrived, context); solution != END; solution = next(arrived, context)) {
                action.accept(solution);
            }
            fetching.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException();
        } catch (ExecutionException failed) {
            Throwable failure = requireNonNull(failed.getCause());
            if (failure instanceof QueryCancelledException
                    || !(failure instanceof JenaException || failure instanceof HttpException)) {
                throw ExceptionUtils.asRuntimeException(failure);
            }
            throw new DataError(
                    "the SERVICE " + NodeFmtLib.strTTL(call.getService()) + " failed: " + reason(failure), failure);
        } finally {
            fetching.cancel(true);
        }
    }

    private static Binding next(BlockingQueue<Binding> arrived, ExecutionContext context) throws InterruptedException {
        while (!context.getCancelSignal().get()) {
            Binding solution = arrived.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (solution != null) {
                return solution;
            }
        }
        throw new QueryCancelledException();
    }

    private static boolean fetch(OpService call, ExecutionContext context, BlockingQueue<Binding> arrived)
            throws InterruptedException {
        try {
            QueryIterator solutions = ServiceExec.exec(call, QueryIterRoot.create(context), context);
            try {
                while (solutions.hasNext()) {
                    arrived.put(solutions.next());
                }
            } finally {
                solutions.close();
            }
        } finally {
            arrived.add(END);
        }
        return true;
    }

    private static String reason(Throwable failure) {
        if (!(failure instanceof QueryExceptionHTTP http)) {
            return String.valueOf(failure.getMessage());
        }
        return http.getStatusCode() > 0 ? "it answered with status " + http.getStatusCode() : "it could not be reached";
    }
}
