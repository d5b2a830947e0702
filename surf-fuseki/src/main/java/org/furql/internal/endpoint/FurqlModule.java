package org.furql.internal.endpoint;

import java.util.Set;
import java.util.function.Function;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiAutoModule;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.rdf.model.Model;
import org.furql.internal.store.Fz;
import org.jspecify.annotations.Nullable;

/** Gives Fuseki the operation {@code fz:query}. It serves only the endpoints that are configured with it. */
public final class FurqlModule implements FusekiAutoModule {
    private final Function<HttpAction, ServedDataset> datasets;

    /** For the Fuseki that finds the module on its class path. */
    public FurqlModule() {
        this.datasets = new ConfiguredDatasets()::of;
    }

    /** For a server with this one dataset. */
    public FurqlModule(ServedDataset served) {
        this.datasets = action -> served;
    }

    /** The operation, which Fuseki knows by its IRI from the first call on. */
    public static Operation operation() {
        return Operation.alloc(Fz.NAMESPACE + "query", "furql", "FURQL and FUDGE");
    }

    @Override
    public String name() {
        return "FURQL";
    }

    /** Runs before the configuration file is read. */
    @Override
    public void start() {
        operation();
    }

    @Override
    public void prepare(FusekiServer.Builder builder, Set<String> names, @Nullable Model configuration) {
        builder.registerOperation(operation(), new FurqlService(datasets));
    }
}
