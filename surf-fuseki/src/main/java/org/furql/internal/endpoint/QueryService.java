package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import java.io.IOException;
import java.util.function.Function;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.riot.web.HttpNames;

/** Fuseki's query operation, under the limits of the dataset that a request is for. */
public abstract class QueryService extends SPARQL_QueryDataset {
    private final Function<HttpAction, ServedDataset> datasets;

    protected QueryService(Function<HttpAction, ServedDataset> datasets) {
        this.datasets = datasets;
    }

    @Override
    public final void process(HttpAction action) {
        Replies.guard(action, () -> {
            Requests.check(action, datasets.apply(action));
            if (action.getRequestParameter(HttpNames.paramCallback) != null) {
                throw new Refusal(SC_BAD_REQUEST, "callback is off: it would let any site's page read the data");
            }
            if (action.getRequestMethod().equals(HttpNames.METHOD_GET)
                    && action.getRequestParameter(HttpNames.paramQuery) == null) {
                answerWithoutQuery(datasets.apply(action), action);
            } else {
                super.process(action);
            }
        });
    }

    /** Answers a GET that has no query. */
    protected void answerWithoutQuery(ServedDataset served, HttpAction action) {
        throw new Refusal(SC_BAD_REQUEST, "give the query in the parameter 'query', or POST it");
    }

    @Override
    protected final void executeBody(HttpAction action) {
        try {
            execute(datasets.apply(action).read(action.getRequestInputStream()), action);
        } catch (IOException broken) {
            throw Requests.unreadable(broken);
        }
    }

    @Override
    protected final void execute(String text, HttpAction action) {
        ServedDataset served = datasets.apply(action);
        served.checkSize(text);
        served.admit(() -> {
            answer(text, served, action);
            return action;
        });
    }

    /** Runs the query, which has been admitted, and sends its result. */
    protected void answer(String text, ServedDataset served, HttpAction action) {
        super.execute(text, action);
    }
}
