package org.furql.internal.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.jena.atlas.web.AuthScheme;
import org.apache.jena.fuseki.FusekiException;
import org.apache.jena.fuseki.auth.Auth;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.JettySecurityLib;
import org.apache.jena.fuseki.main.sys.FusekiModules;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Endpoint;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.servlets.ActionProcessor;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphZero;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.security.ConstraintSecurityHandler;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.HostPort;
import org.furql.internal.endpoint.FurqlModule;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.store.Fz;
import org.furql.internal.workbench.Workbench;

/** A running Fuseki that serves one dataset. */
public final class Server implements AutoCloseable {
    /** The largest that Jetty pools. Fuseki's 5 MB would be allocated anew for each answer. */
    private static final int OUTPUT_BUFFER_BYTES = 64 * 1024;

    /** Each upload holds a thread while it arrives or queues. Fuseki's 20 in all would leave none for queries. */
    private static final long OTHER_THREADS = 500;

    private final FusekiServer fuseki;
    private final URI url;

    private Server(FusekiServer fuseki, URI url) {
        this.fuseki = fuseki;
        this.url = url;
    }

    /**
     * Returns when the server takes requests. It changes Jena's global settings, as {@link ExternalLoadGuard} tells.
     *
     * @throws FusekiException if it cannot listen, or cannot read the passwords
     */
    public static Server start(ServedDataset served, Settings settings) {
        FusekiServer.Builder builder = FusekiServer.create();
        ExternalLoadGuard.apply();
        builder.fusekiModules(FusekiModules.create(new FurqlModule(served)))
                .port(settings.port())
                .maxServerThreads((int) Math.min(
                        Integer.MAX_VALUE, OTHER_THREADS + served.limits().concurrentQueries()))
                .enableCors(false)
                .enablePing(true)
                .enableMetrics(true);
        if (settings.address().isLoopbackAddress()) {
            builder.addFilter("/*", new HostCheck(settings));
        }
        settings.passwords().ifPresent(file -> builder.securityHandler(guard(file)));
        builder.addFilter("/*", new BodyCheck(served, "/" + settings.name() + "/" + LoadService.ROUTE))
                .add(settings.name(), routes(served, settings));
        Workbench.addTo(builder, served, settings.name(), settings.writing() != Settings.Writing.NOTHING);
        return listen(builder.build(), served.limits(), settings);
    }

    /** As in any Fuseki, the dataset's own URL takes SPARQL, updates and the graph store, by the kind of request. */
    private static DataService.Builder routes(ServedDataset served, Settings settings) {
        if (served.localData().isEmpty()) {
            return DataService.newBuilder(DatasetGraphZero.create()).addEndpoint(FurqlModule.operation(), "furql");
        }
        DatasetGraph dataset = served.localData().orElseThrow();
        dataset.getContext().set(ARQ.httpServiceAllowed, served.limits().allowsService());
        DataService.Builder routes = DataService.newBuilder(dataset).addEndpoint(FurqlModule.operation(), "furql");
        Writes writes = new Writes(settings);
        add(routes, Operation.Query, new SparqlService(served), "sparql", "query", "");
        add(routes, Operation.Update, new UpdateService(served, writes), "update", "");
        add(routes, Operation.GSP_RW, new GraphStoreService(served, writes), "data", "");
        add(
                routes,
                Operation.alloc(Fz.NAMESPACE + "load", LoadService.ROUTE, "Load a file"),
                new LoadService(writes),
                LoadService.ROUTE);
        return routes;
    }

    private static void add(DataService.Builder routes, Operation operation, ActionProcessor service, String... names) {
        for (String name : names) {
            routes.addEndpoint(Endpoint.create()
                    .operation(operation)
                    .processor(service)
                    .endpointName(name)
                    .build());
        }
    }

    private static ConstraintSecurityHandler guard(Path passwords) {
        ConstraintSecurityHandler guard =
                JettySecurityLib.makeSecurityHandler(Auth.dftRealm, new Passwords(passwords), AuthScheme.BASIC);
        JettySecurityLib.addPathConstraint(guard, "/*");
        return guard;
    }

    private static Server listen(FusekiServer fuseki, Limits limits, Settings settings) {
        InetAddress address = settings.address();
        ServerConnector connector = (ServerConnector) fuseki.getJettyServer().getConnectors()[0];
        connector.setHost(address.getHostAddress());
        connector.setIdleTimeout(settings.uploads().pause().toMillis());
        connector
                .getConnectionFactory(HttpConnectionFactory.class)
                .getHttpConfiguration()
                .setOutputBufferSize(OUTPUT_BUFFER_BYTES);
        ServletContextHandler context =
                (ServletContextHandler) fuseki.getJettyServer().getHandler();
        context.setMaxFormContentSize(limits.formBytes());
        if (!settings.origins().isEmpty()) {
            context.insertHandler(Origins.admitting(settings.origins()));
        }
        settings.requestLog().map(RequestLines::new).ifPresent(fuseki.getJettyServer()::setRequestLog);
        String host = HostPort.normalizeHost(settings.host());
        try {
            connector.open();
        } catch (IOException refused) {
            String reason =
                    Objects.requireNonNullElse(refused.getCause(), refused).getMessage();
            throw new FusekiException(
                    "cannot listen on " + host + ":" + settings.port() + ": " + reason
                            + "\nChoose another place with --port or --host.",
                    refused);
        }
        fuseki.start();
        return new Server(fuseki, URI.create("http://" + host + ":" + connector.getLocalPort() + "/"));
    }

    /** The root, with its closing slash. */
    public URI url() {
        return url;
    }

    /** Waits until the server has stopped. */
    public void await() throws InterruptedException {
        fuseki.getJettyServer().join();
    }

    @Override
    public void close() {
        fuseki.stop();
    }
}
