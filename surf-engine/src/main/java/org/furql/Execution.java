package org.furql;

import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.json.JsonArray;
import org.apache.jena.atlas.json.JsonObject;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecException;
import org.apache.jena.query.QueryType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.engine.AnswerStream;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.Request;
import org.furql.internal.engine.RequestCompiler;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.why.Part;

/** A compiled query behind Jena's interface. A result is complete when it is returned, and holds no transaction. */
final class Execution implements QueryExec, Prepared {
    private static final Duration LONGEST_WAIT = Duration.ofDays(36_500);
    private static final int KEPT_DEGREES = 16;

    /** Jena's own alarm clock is shared, and a slow query of Jena's can hold it up. */
    private static final ScheduledThreadPoolExecutor ALARMS = new ScheduledThreadPoolExecutor(1, alarm -> {
        Thread thread = new Thread(alarm, "furql-timeouts");
        thread.setDaemon(true);
        return thread;
    });

    static {
        ALARMS.setRemoveOnCancelPolicy(true);
    }

    private final Engine engine;
    private final Request request;
    private final CompiledQuery query;
    private final Optional<Duration> timeout;
    private final AtomicBoolean cancelled;
    private volatile boolean closed;

    Execution(Engine engine, Request request, CompiledQuery query, Optional<Duration> timeout) {
        this(engine, request, query, timeout, new AtomicBoolean());
    }

    private Execution(
            Engine engine, Request request, CompiledQuery query, Optional<Duration> timeout, AtomicBoolean cancelled) {
        this.cancelled = cancelled;
        this.engine = engine;
        this.request = request;
        this.query = query;
        this.timeout = timeout;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public CompiledQuery compiled() {
        return query;
    }

    @Override
    public <T> T evaluate(Function<Evaluation, T> work) {
        if (closed) {
            throw new QueryExecException("the query execution is closed");
        }
        Optional<Future<?>> alarm = timeout.map(limit -> ALARMS.schedule(
                this::abort,
                (limit.compareTo(LONGEST_WAIT) < 0 ? limit : LONGEST_WAIT).toMillis(),
                TimeUnit.MILLISECONDS));
        try {
            if (cancelled.get()) {
                throw new QueryCancelledException();
            }
            return Failures.translating(() -> engine.evaluate(request, query, cancelled, work));
        } finally {
            alarm.ifPresent(waiting -> waiting.cancel(false));
        }
    }

    @Override
    public Prepared in(ValueStyle style) {
        return new Execution(engine, request.in(style), query, timeout, cancelled);
    }

    @Override
    public Part whyNot(Map<String, String> answer) {
        expect(QueryType.SELECT);
        return evaluate(evaluation -> evaluation.whyNot(RequestCompiler.answer(answer, query)));
    }

    Answers answers(ExplainedRange explained) {
        expect(QueryType.SELECT);
        return evaluate(evaluation -> evaluation.answers(explained));
    }

    @Override
    public RowSet select() {
        AnswerStream answers = stream(ExplainedRange.NONE);
        Var degree = query.degreeColumn();
        // Most degrees repeat, and ARQ takes long to make a literal.
        Cache<Double, Node> literals = CacheFactory.createSimpleCache(KEPT_DEGREES);
        Iterator<Binding> rows = answers.rows((block, row) -> block.binding(row)
                .add(
                        degree,
                        literals.get(
                                block.degree(row),
                                value -> NodeValue.makeDouble(value).asNode()))
                .build());
        return RowSetStream.create(
                query.header(answers.columns()), Iter.onClose(Failures.translating(rows), answers::close));
    }

    AnswerStream stream(ExplainedRange explained) {
        expect(QueryType.SELECT);
        return evaluate(evaluation -> evaluation.stream(explained));
    }

    @Override
    public boolean ask() {
        expect(QueryType.ASK);
        return evaluate(Evaluation::answers).size() > 0;
    }

    @Override
    public Graph construct() {
        return result(QueryType.CONSTRUCT);
    }

    @Override
    public Graph describe() {
        return result(QueryType.DESCRIBE);
    }

    @Override
    public Graph construct(Graph graph) {
        return copy(construct(), graph);
    }

    @Override
    public Graph describe(Graph graph) {
        return copy(describe(), graph);
    }

    private Graph result(QueryType form) {
        expect(form);
        return evaluate(Evaluation::graph);
    }

    private static Graph copy(Graph result, Graph graph) {
        GraphUtil.addInto(graph, result);
        graph.getPrefixMapping().setNsPrefixes(result.getPrefixMapping());
        return graph;
    }

    @Override
    public Iterator<Triple> constructTriples() {
        return construct().find();
    }

    @Override
    public Iterator<Quad> constructQuads() {
        return Iter.map(constructTriples(), triple -> Quad.create(Quad.defaultGraphNodeGenerated, triple));
    }

    @Override
    public DatasetGraph constructDataset(DatasetGraph dataset) {
        construct(dataset.getDefaultGraph());
        return dataset;
    }

    @Override
    public Iterator<Triple> describeTriples() {
        return describe().find();
    }

    @Override
    public JsonArray execJson() {
        throw wrongForm(QueryType.CONSTRUCT_JSON);
    }

    @Override
    public Iterator<JsonObject> execJsonItems() {
        throw wrongForm(QueryType.CONSTRUCT_JSON);
    }

    private void expect(QueryType wanted) {
        if (getQuery().queryType() != wanted) {
            throw wrongForm(wanted);
        }
    }

    private QueryExecException wrongForm(QueryType wanted) {
        return new QueryExecException("the query's form is " + getQuery().queryType() + ", not " + wanted);
    }

    @Override
    public Query getQuery() {
        Query form = new Query();
        form.getPrefixMapping().setNsPrefixes(query.prologue().prefixes());
        if (query.form() instanceof QueryTree.Select) {
            form.setQuerySelectType();
        } else if (query.form() instanceof QueryTree.Ask) {
            form.setQueryAskType();
        } else if (query.form() instanceof QueryTree.Construct) {
            form.setQueryConstructType();
        } else if (query.form() instanceof QueryTree.Modify) {
            throw new BadQueryException(request.source()
                    .error(new Span(0, 0), "this is an update, not a query", "Run it with: furql update"));
        } else {
            form.setQueryDescribeType();
        }
        return form;
    }

    @Override
    public String getQueryString() {
        return request.source().text();
    }

    @Override
    public DatasetGraph getDataset() {
        return engine.store().dataset();
    }

    @Override
    public Context getContext() {
        return Context.emptyContext();
    }

    @Override
    public void abort() {
        cancelled.set(true);
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public boolean isClosed() {
        return closed;
    }
}
