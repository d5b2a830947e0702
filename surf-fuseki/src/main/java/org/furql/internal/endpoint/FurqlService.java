package org.furql.internal.endpoint;

import java.io.IOException;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.QueryExec;

/** The query operation of the SPARQL 1.1 Protocol, for FURQL and FUDGE. */
public final class FurqlService extends SPARQL_QueryDataset {
    private final ServedDataset served;

    public FurqlService(ServedDataset served) {
        this.served = served;
    }

    @Override
    public void process(HttpAction action) {
        try {
            super.process(action);
        } catch (Refusal refusal) {
            try {
                refusal.send(action.getResponse());
            } catch (IOException gone) {
                throw new RuntimeIOException(gone);
            }
        }
    }

    @Override
    protected void execute(String text, HttpAction action) {
        served.admit(() -> {
            try (QueryExecution run = served.query(text).build()) {
                sendResults(action, executeQuery(action, QueryExec.adapt(run), run.getQuery(), text), run.getQuery());
            }
            return true;
        });
    }
}
