package org.furql.internal.workbench;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.furql.SurfQuery;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.engine.Prepared;

/** The executions of one request. They share the server's time limit, and any thread may cancel them all. */
final class Run implements AutoCloseable {
    private final ServedDataset served;
    private final String text;
    private final Map<String, String> parameters;
    private final long start = System.nanoTime();
    private final List<QueryExecution> executions = new CopyOnWriteArrayList<>();
    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private final Set<String> notes = new CopyOnWriteArraySet<>();
    private volatile boolean cancelled;

    Run(ServedDataset served, String text, Map<String, String> parameters) {
        this.parameters = parameters;
        this.served = served;
        this.text = text;
    }

    /** The request's query with these options. Evaluate it at once, since it has the time that is left now. */
    QueryExecution prepare(Consumer<SurfQuery> options) {
        Duration left = served.limits().time().minus(elapsed());
        if (left.toMillis() < 1) {
            throw new QueryCancelledException();
        }
        SurfQuery query =
                served.query(text).timeout(left).onWarning(warnings::add).onNote(notes::add);
        parameters.forEach(query::parameter);
        options.accept(query);
        QueryExecution execution = query.build();
        executions.add(execution);
        if (cancelled) {
            execution.abort();
        }
        return execution;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    List<Remark> warnings(Prepared query) {
        return warnings.stream()
                .map(warning ->
                        Remark.ofWarning(warning, text, query.compiled().fudge().isPresent()))
                .toList();
    }

    /** The numbers that fitted terms took. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    void cancel() {
        cancelled = true;
        executions.forEach(QueryExecution::abort);
    }

    @Override
    public void close() {
        executions.forEach(QueryExecution::close);
    }
}
