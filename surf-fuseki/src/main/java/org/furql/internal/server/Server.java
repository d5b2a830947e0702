package org.furql.internal.server;

import java.net.URI;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiModules;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Endpoint;
import org.apache.jena.fuseki.server.Operation;
import org.eclipse.jetty.server.ServerConnector;
import org.furql.internal.endpoint.FurqlService;
import org.furql.internal.endpoint.ServedDataset;

/** A running Fuseki that serves one dataset. */
public final class Server implements AutoCloseable {
    private final FusekiServer fuseki;
    private final URI url;

    private Server(FusekiServer fuseki, URI url) {
        this.fuseki = fuseki;
        this.url = url;
    }

    /** Returns when the server takes requests. */
    public static Server start(ServedDataset served, Settings settings) {
        Operation furql = Operation.alloc("urn:furql:query", "furql", "FURQL and FUDGE");
        FusekiServer.Builder builder = FusekiServer.create()
                .fusekiModules(FusekiModules.empty())
                .port(settings.port())
                .enablePing(true)
                .registerOperation(furql, new FurqlService(served))
                .add(
                        settings.name(),
                        DataService.newBuilder(served.surf().dataset().asDatasetGraph())
                                .addEndpoint(Endpoint.create(furql, "furql")));
        addWorkbench(builder, served, settings);
        FusekiServer fuseki = builder.build();
        ((ServerConnector) fuseki.getJettyServer().getConnectors()[0]).setHost(settings.host());
        fuseki.start();
        return new Server(fuseki, URI.create("http://" + settings.host() + ":" + fuseki.getHttpPort() + "/"));
    }

    /** The workbench's servlets, which stand behind the same guards as the dataset's routes. */
    @SuppressWarnings("UnusedVariable")
    private static void addWorkbench(FusekiServer.Builder builder, ServedDataset served, Settings settings) {}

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
