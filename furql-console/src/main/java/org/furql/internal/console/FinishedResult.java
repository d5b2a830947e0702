package org.furql.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.SurfQuery;
import org.furql.internal.engine.AnswerStream;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.output.ReasonLines;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.output.TextAnswers;
import org.furql.internal.results.JsonLines;
import org.furql.internal.why.Part;

/** A query's whole result, not yet written. So a run that fails prints no partial answer. */
public interface FinishedResult {
    void write(OutputStream out) throws IOException;

    /** Evaluates on this machine. */
    static FinishedResult of(SurfQuery query, ResultFormat format, boolean why) {
        query.readable(format == ResultFormat.TEXT);
        try (QueryExecution execution = query.build()) {
            Query form = execution.getQuery();
            Map<String, String> prefixes = form.getPrefixMapping().getNsPrefixMap();
            requireFit(format, form);
            if (why && !form.isSelectType()) {
                throw new WrongCall("--why explains the answers of SELECT and of FUDGE");
            }
            if (format == ResultFormat.JSONL && form.isSelectType()) {
                AnswerStream answers =
                        JsonLines.evaluate(Prepared.of(execution), why ? ExplainedRange.ALL : ExplainedRange.NONE);
                return out -> JsonLines.write(lines -> lines.write(answers), out);
            }
            if (why) {
                Answers explained =
                        Prepared.of(execution).evaluate(evaluation -> evaluation.answers(ExplainedRange.ALL));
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
    static FinishedResult whyNot(SurfQuery query, Map<String, String> answer, ResultFormat format) {
        try (QueryExecution execution = query.build()) {
            if (!execution.getQuery().isSelectType()) {
                throw new WrongCall("--why-not is about the answers of SELECT and of FUDGE");
            }
            Part verdict = Prepared.of(execution).whyNot(answer);
            if (format == ResultFormat.TEXT) {
                return out -> out.write(ReasonLines.ofMissing(verdict).getBytes(StandardCharsets.UTF_8));
            }
            return out -> JsonLines.write(lines -> lines.writeMissing(verdict), out);
        }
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
