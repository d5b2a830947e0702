package org.furql.internal.engine;

import java.util.Map;
import java.util.function.Function;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.QueryExec;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.why.Part;

/** What SURF's own tools see of the execution that {@code SurfQuery.build()} gives. */
public interface Prepared {
    static Prepared of(QueryExecution built) {
        return (Prepared) QueryExec.adapt(built);
    }

    Request request();

    CompiledQuery compiled();

    /** The same query with FUDGE's values in another style. Cancelling either cancels both. */
    Prepared in(ValueStyle style);

    /** Why a selection lacks the answer that has these terms, by the names of their columns. */
    Part whyNot(Map<String, String> answer);

    /** Does the work in one transaction, until the query's time-out or its {@code abort()}. */
    <T> T evaluate(Function<Evaluation, T> work);
}
