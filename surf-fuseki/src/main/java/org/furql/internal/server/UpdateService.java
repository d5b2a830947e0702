package org.furql.internal.server;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.fuseki.Fuseki;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_Update;
import org.apache.jena.riot.web.HttpNames;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.sparql.modify.UpdateSink;
import org.apache.jena.sparql.modify.UsingList;
import org.apache.jena.sparql.modify.UsingUpdateSink;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.furql.SurfQuery;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.RemarkHeaders;
import org.furql.internal.endpoint.Replies;
import org.furql.internal.endpoint.Requests;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.engine.Prepared;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.UpdateTarget;
import org.furql.internal.update.Updates;

/** Fuseki's update operation, with the checks of {@code furql update}. */
final class UpdateService extends SPARQL_Update {
    private final ServedDataset served;
    private final Writes writes;

    UpdateService(ServedDataset served, Writes writes) {
        this.served = served;
        this.writes = writes;
    }

    @Override
    public void process(HttpAction action) {
        Replies.guard(action, () -> {
            writes.permit(action);
            Requests.check(action, served);
            super.process(action);
        });
    }

    @Override
    protected void execute(HttpAction action, InputStream body) {
        SourceText text = new SourceText("update", read(body));
        RemarkHeaders remarks = new RemarkHeaders(action.getResponse());
        writes.atomically(action, changes -> {
            new Updates(changes, new Updates.Runner() {
                        @Override
                        public void runPlain(UpdateRequest operations) {
                            run(operations, changes, action, remarks);
                        }

                        @Override
                        public <T> T withGraded(
                                SourceText operation,
                                String base,
                                Map<String, String> prefixes,
                                Function<Prepared, T> work) {
                            return served.admit(() -> {
                                UsingList using = using(action);
                                SurfQuery query = served.query(operation.text())
                                        .name(operation.name())
                                        .base(base)
                                        .graphs(using.getUsing(), using.getUsingNamed())
                                        .onWarning(remarks::warn)
                                        .onNote(remarks::note);
                                Requests.bindings(action.getRequest()).forEach(query::parameter);
                                prefixes.forEach(query::prefix);
                                return work.apply(Prepared.of(query.build()));
                            });
                        }
                    })
                    .run(text, Fuseki.BaseParserSPARQL, served.surf().prefixes());
            return text;
        });
    }

    private void run(UpdateRequest operations, Changes changes, HttpAction action, RemarkHeaders remarks) {
        if (!Requests.bindings(action.getRequest()).isEmpty()) {
            throw new Refusal(
                    HttpServletResponse.SC_BAD_REQUEST,
                    "of updates, only INSERT GRADED takes parameters such as $name=TERM");
        }
        UpdateRequest request = new UpdateRequest();
        UpdateSink sink = new UsingUpdateSink(new UpdateRequestSink(request), using(action));
        operations.forEach(sink::send);
        request.forEach(this::permit);
        SparqlRun.update(
                served.limits().time(),
                action.getContext(),
                () -> UpdateTarget.run(request, changes, action.getContext()).forEach(remarks::warn));
    }

    private void permit(Update operation) {
        if (operation instanceof UpdateLoad) {
            writes.permitLoad();
        } else if (operation instanceof UpdateModify modify) {
            ServiceCheck.apply(Algebra.compile(modify.getWherePattern()), served.limits());
        }
    }

    private String read(InputStream body) {
        try {
            String text = served.read(body);
            writes.uploadLimits().check(text.getBytes(StandardCharsets.UTF_8).length);
            return text;
        } catch (IOException broken) {
            throw Requests.unreadable(broken);
        }
    }

    private static UsingList using(HttpAction action) {
        UsingList using = new UsingList();
        using.addAllUsing(Requests.graphs(action, HttpNames.paramUsingGraphURI));
        using.addAllUsingNamed(Requests.graphs(action, HttpNames.paramUsingNamedGraphURI));
        return using;
    }
}
