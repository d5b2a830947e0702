package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import java.util.Collection;
import java.util.List;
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

/**
 * The query operation of the SPARQL 1.1 Protocol, for FURQL and FUDGE. A query is evaluated in full before a byte is
 * sent, so a slow client holds no transaction.
 */
final class FurqlService extends QueryService {
    private static final String INTERPRETATION = "interpretation";

    FurqlService(Function<HttpAction, ServedDataset> datasets) {
        super(datasets);
    }

    @Override
    protected Collection<String> customParams() {
        return List.of(INTERPRETATION);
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
        ConnectionWatch.during(action.getRequest(), query::cancel, () -> {
            send(query, action);
            return action;
        });
    }

    private static void send(SurfQuery query, HttpAction action) {
        try (QueryExecution run = query.build()) {
            Query form = run.getQuery();
            if (form.isSelectType()) {
                TableReply reply = TableReply.negotiate(action);
                ResultSet answers = run.execSelect();
                try {
                    reply.send(RowSet.adapt(answers), action);
                } finally {
                    answers.close();
                }
            } else if (form.isAskType()) {
                Responses.doResponseBoolean(action, run.execAsk());
            } else {
                Responses.doResponseGraph(
                        action, (form.isDescribeType() ? run.execDescribe() : run.execConstruct()).getGraph());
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
