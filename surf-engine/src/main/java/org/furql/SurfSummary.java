package org.furql;

import java.time.Duration;
import java.util.Optional;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.furql.internal.engine.Prepared;
import org.furql.internal.summary.SummaryOptions;

/** The options of a summary. Each changes this object and returns it, so one thread should set them. */
public final class SurfSummary {
    private final SurfQuery context;
    private SummaryOptions options = SummaryOptions.DEFAULT;

    /** A summary runs in the place of a query that asks nothing, and so has that query's graphs, terms and limits. */
    SurfSummary(SurfQuery context) {
        this.context = context;
    }

    /** Keeps the statements on one class: its IRI, a prefixed name, or its local name. */
    public SurfSummary ofClass(String type) {
        options = new SummaryOptions(
                Optional.of(type), options.about(), options.limit(), options.minSupport(), options.progress());
        return this;
    }

    /** Keeps the statements that mention one predicate, which is named as a class is. */
    public SurfSummary about(String predicate) {
        options = new SummaryOptions(
                options.type(), Optional.of(predicate), options.limit(), options.minSupport(), options.progress());
        return this;
    }

    /** The most statements to give. The default is 20. */
    public SurfSummary limit(int statements) {
        options = new SummaryOptions(
                options.type(), options.about(), statements, options.minSupport(), options.progress());
        return this;
    }

    /** The least support of a statement. The default is 10. */
    public SurfSummary minSupport(double support) {
        options = new SummaryOptions(options.type(), options.about(), options.limit(), support, options.progress());
        return this;
    }

    /** Whether the graph is the merge of all named graphs, and not the default one. */
    public SurfSummary unionDefaultGraph(boolean union) {
        context.unionDefaultGraph(union);
        return this;
    }

    /** The time after which a run ends with Jena's {@link QueryCancelledException}. */
    public SurfSummary timeout(Duration limit) {
        context.timeout(limit);
        return this;
    }

    /**
     * Ends the latest run, and every later one, with Jena's {@link QueryCancelledException}. Any thread may call it.
     */
    public void cancel() {
        context.cancel();
    }

    /**
     * Finds the statements that hold in the data as it is now.
     *
     * @throws BadQueryException if the graph has no such class or predicate
     */
    public Summary run() {
        try (QueryExecution execution = context.build()) {
            return Summary.of(Prepared.of(execution).summarize(options));
        }
    }
}
