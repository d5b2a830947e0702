package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;

import java.time.Duration;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.jena.fuseki.access.DataAccessCtl;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Endpoint;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.engine.Timeouts;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;
import org.furql.Surf;

/**
 * The datasets of somebody else's Fuseki, with the limits that its configuration sets. They are met at their first
 * request, because that server can gain and lose datasets while it runs.
 */
final class ConfiguredDatasets {
    private static final Symbol QUERY_BYTES = Symbol.create("furql:maxQuerySize");
    private static final Symbol CONCURRENT_QUERIES = Symbol.create("furql:maxQueries");

    private final Map<DataService, Surf> surfs = new WeakHashMap<>();
    private final Map<Endpoint, ServedDataset> endpoints = new WeakHashMap<>();

    synchronized ServedDataset of(HttpAction action) {
        if (DataAccessCtl.isAccessControlled(action.getDataset())) {
            throw new Refusal(SC_FORBIDDEN, "FURQL cannot serve a dataset with access control by graph");
        }
        Surf surf = surfs.computeIfAbsent(
                action.getDataService(), service -> Surf.over(DatasetFactory.wrap(service.getDataset())));
        return endpoints.computeIfAbsent(
                action.getEndpoint(), endpoint -> new ServedDataset(surf, limits(action.getContext()), query -> {}));
    }

    private static Limits limits(Context settings) {
        long millis = settings.isDefined(ARQ.queryTimeout)
                ? Timeouts.parseTimeoutStr(settings.getAsString(ARQ.queryTimeout), TimeUnit.MILLISECONDS)
                        .getRight()
                : 0;
        return new Limits(
                settings.getInt(QUERY_BYTES, Limits.DEFAULT.queryBytes()),
                millis > 0 ? Duration.ofMillis(millis) : Limits.DEFAULT.time(),
                settings.getInt(CONCURRENT_QUERIES, Limits.DEFAULT.concurrentQueries()),
                settings.isTrue(ARQ.httpServiceAllowed));
    }
}
