package org.furql.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.Answer;
import org.furql.SurfQuery;
import org.furql.internal.output.ReasonLines;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.output.TextAnswers;

/** A query's whole result, not yet written. So a run that fails prints no partial answer. */
public interface Result {
    void write(OutputStream out) throws IOException;

    /** Evaluates on this machine. */
    static Result of(SurfQuery query, ResultFormat format, boolean why) {
        query.readable(format == ResultFormat.TEXT);
        try (QueryExecution execution = query.build()) {
            Query form = execution.getQuery();
            Map<String, String> prefixes = form.getPrefixMapping().getNsPrefixMap();
            requireFit(format, form);
            if (why) {
                if (!form.isSelectType()) {
                    throw new WrongCall("--why explains the answers of SELECT and of FUDGE");
                }
                List<Answer> explained = query.why(0, Integer.MAX_VALUE).select();
                return out -> TextAnswers.writeWithReasons(explained, prefixes, out);
            }
            if (form.isSelectType()) {
                RowSet answers = RowSet.adapt(execution.execSelect());
                return out -> format.write(answers, prefixes, out);
            }
            if (form.isAskType()) {
                boolean answer = execution.execAsk();
                return out -> format.write(answer, out);
            }
            Graph graph = (form.isDescribeType() ? execution.execDescribe() : execution.execConstruct()).getGraph();
            return out -> format.write(graph, prefixes, out);
        }
    }

    /** Why the answer with these terms, by their columns, is missing. */
    static Result whyNot(SurfQuery query, Map<String, String> answer) {
        try (QueryExecution execution = query.build()) {
            if (!execution.getQuery().isSelectType()) {
                throw new WrongCall("--why-not is about the answers of SELECT and of FUDGE");
            }
        }
        String text = ReasonLines.ofMissing(query.whyNot(answer));
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    static void requireFit(ResultFormat format, Query form) {
        Predicate<ResultFormat> fits =
                form.isSelectType() || form.isAskType() ? ResultFormat::holdsTables : ResultFormat::holdsGraphs;
        if (!fits.test(format)) {
            throw new WrongCall(
                    "--results " + format + " cannot hold this query's result; these can: " + ResultFormat.names(fits));
        }
    }
}
