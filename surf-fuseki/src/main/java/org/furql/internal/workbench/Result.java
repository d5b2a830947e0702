package org.furql.internal.workbench;

import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;
import org.furql.internal.engine.Prepared;
import org.jspecify.annotations.Nullable;

/** What a run gives. One of the first three is there, by the query's form. */
record Result(
        @Nullable Block table,
        @Nullable Boolean truth,
        @Nullable String turtle,
        List<Remark> warnings,
        List<String> notes,
        long millis) {
    private static final int MOST_TURTLE = 200_000;

    static Result of(Run run, Parameters given) {
        QueryExecution query =
                run.prepare(each -> each.interpretation(given.interpretation()).readable(true));
        Query form = query.getQuery();
        Block table = form.isSelectType() ? Block.of(query, run, given) : null;
        Boolean truth = form.isAskType() ? query.execAsk() : null;
        String turtle = form.isSelectType() || form.isAskType()
                ? null
                : Cell.shortened(
                        RDFWriter.source(Download.graph(query))
                                .lang(Lang.TURTLE)
                                .asString(),
                        MOST_TURTLE);
        return new Result(
                table,
                truth,
                turtle,
                run.warnings(Prepared.of(query)),
                run.notes(),
                run.elapsed().toMillis());
    }
}
