package org.furql.internal.endpoint;

import org.apache.jena.fuseki.server.OperationRegistry;
import org.apache.jena.sys.JenaSubsystemLifecycle;

/**
 * Gives a stock Fuseki the operation {@code fz:query}, for its configuration file to name. It starts with Jena, because
 * Fuseki 5.6.0 reads that file before it looks for modules, and its full server never looks. Only
 * {@code furql-fuseki.jar} declares it.
 */
public final class InitFurql implements JenaSubsystemLifecycle {
    @Override
    public void start() {
        OperationRegistry.get().register(FurqlModule.operation(), new FurqlService(new ConfiguredDatasets()::of));
    }

    @Override
    public void stop() {}
}
