package org.furql.internal.engine;

import java.util.Map;
import java.util.function.Function;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.QueryExec;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.summary.GraphSummary;
import org.furql.internal.summary.SummaryOptions;
import org.furql.internal.why.Part;

/** What SURF's own tools see of the execution that {@code SurfQuery.build()} gives. */
public interface Prepared {
    /** A query that only carries options: the graphs, the terms and the limits. */
    String NO_QUESTION = "ASK {}";

    static Prepared of(QueryExecution built) {
        return (Prepared) QueryExec.adapt(built);
    }

    Request request();

    CompiledQuery compiled();

    /** The same query with FUDGE's values in another style. Cancelling either cancels both. */
    Prepared in(ValueStyle style);

    /** Why a selection lacks the answer that has these terms, by the names of their columns. */
    Part whyNot(Map<String, String> answer);

    /** The summary of the graph that this query would read, within its limits. Its own text plays no part. */
    default GraphSummary summarize(SummaryOptions options) {
        return evaluate(evaluation -> evaluation.summarize(options));
    }

    /** Does the work in one transaction, until the query's time-out or its {@code abort()}. */
    <T> T evaluate(Function<Evaluation, T> work);
}
