package org.furql.internal.endpoint;

import java.util.Set;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiModule;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.rdf.model.Model;
import org.furql.internal.store.Fz;
import org.jspecify.annotations.Nullable;

/** Gives the operation {@code fz:query} to a Fuseki that is built in code, around one dataset. */
public final class FurqlModule implements FusekiModule {
    private final ServedDataset served;

    public FurqlModule(ServedDataset served) {
        this.served = served;
    }

    /** The operation, which Fuseki knows by its IRI from the first call on. */
    public static Operation operation() {
        return Operation.alloc(Fz.NAMESPACE + "query", "furql", "FURQL and FUDGE");
    }

    @Override
    public String name() {
        return "FURQL";
    }

    @Override
    public void prepare(FusekiServer.Builder builder, Set<String> names, @Nullable Model configuration) {
        builder.registerOperation(operation(), new FurqlService(action -> served));
    }
}
