package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.Responses;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.web.HttpNames;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.Interpretation;
import org.furql.SurfQuery;
import org.furql.internal.engine.AnswerStream;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.results.JsonLines;
import org.furql.internal.results.TableFormat;
import org.furql.internal.why.Part;

/**
 * The query operation of the SPARQL 1.1 Protocol, for FURQL and FUDGE. A query is evaluated in full before a byte is
 * sent, so a slow client holds no transaction.
 */
final class FurqlService extends QueryService {
    private static final String INTERPRETATION = "interpretation";
    private static final String WHY = "why";
    private static final String WHY_NOT = "why-not";

    FurqlService(Function<HttpAction, ServedDataset> datasets) {
        super(datasets);
    }

    @Override
    protected Collection<String> customParams() {
        return List.of(INTERPRETATION, WHY, WHY_NOT);
    }

    /** Fuseki would log each name that it does not know, and so each of a query's parameters. */
    @Override
    protected void validateParams(HttpAction action, Collection<String> known) {
        super.validateParams(
                action,
                Stream.concat(
                                known.stream(),
                                action.getRequestParameterMap().keySet().stream()
                                        .filter(name -> name.startsWith("$")))
                        .toList());
    }

    @Override
    protected void answerWithoutQuery(ServedDataset served, HttpAction action) {
        Responses.doResponseGraph(action, ServiceDescription.of(action.getRequestRequestURL(), served));
    }

    @Override
    protected void answer(String text, ServedDataset served, HttpAction action) {
        SurfQuery query = served.query(text)
                .timeout(Requests.time(action, served.limits()))
                .graphs(
                        Requests.graphs(action, HttpNames.paramDefaultGraphURI),
                        Requests.graphs(action, HttpNames.paramNamedGraphURI));
        Requests.parameter(action, INTERPRETATION)
                .map(FurqlService::interpretation)
                .ifPresent(query::interpretation);
        Requests.bindings(action.getRequest()).forEach(query::parameter);
        RemarkHeaders remarks = new RemarkHeaders(action.getResponse());
        query.onWarning(remarks::warn).onNote(remarks::note);
        ConnectionWatch.during(action.getRequest(), query::cancel, () -> {
            send(query, action);
            return action;
        });
    }

    private static void send(SurfQuery query, HttpAction action) {
        try (QueryExecution run = query.build()) {
            Query form = run.getQuery();
            Map<String, String> missing = Requests.pairs(action.getRequest(), WHY_NOT);
            boolean why = Requests.flag(WHY, action.getRequestParameter(WHY));
            if (form.isSelectType()) {
                sendAnswers(run, why, missing, action);
            } else if (why || !missing.isEmpty()) {
                throw new Refusal(SC_BAD_REQUEST, "only the answers of SELECT and of FUDGE have reasons");
            } else if (form.isAskType() && TableReply.asksForJsonLines(action)) {
                boolean truth = run.execAsk();
                TableReply.negotiate(action).sendLines(lines -> lines.write(truth), action);
            } else if (form.isAskType()) {
                Responses.doResponseBoolean(action, run.execAsk());
            } else {
                Responses.doResponseGraph(
                        action, (form.isDescribeType() ? run.execDescribe() : run.execConstruct()).getGraph());
            }
        }
    }

    private static void sendAnswers(QueryExecution run, boolean why, Map<String, String> missing, HttpAction action) {
        TableReply reply = why || !missing.isEmpty() ? TableReply.forReasons(action) : TableReply.negotiate(action);
        if (!missing.isEmpty()) {
            Part verdict = Prepared.of(run).whyNot(missing);
            reply.sendLines(lines -> lines.writeMissing(verdict), action);
        } else if (reply.format() == TableFormat.JSONL) {
            try (AnswerStream answers =
                    JsonLines.evaluate(Prepared.of(run), why ? ExplainedRange.ALL : ExplainedRange.NONE)) {
                reply.sendLines(lines -> lines.write(answers), action);
            }
        } else {
            ResultSet answers = run.execSelect();
            try {
                reply.send(RowSet.adapt(answers), action);
            } finally {
                answers.close();
            }
        }
    }

    private static Interpretation interpretation(String name) {
        return Stream.of(Interpretation.values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        SC_BAD_REQUEST, "interpretation takes zadeh, owa or decomposition, and not '" + name + "'"));
    }
}
