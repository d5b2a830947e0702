package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;
import static jakarta.servlet.http.HttpServletResponse.SC_NO_CONTENT;

import com.google.gson.Gson;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.endpoint.ConnectionWatch;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.Requests;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.Prepared;
import org.furql.internal.outline.Outline;
import org.furql.internal.outline.Sample;
import org.furql.internal.outline.TermShape;
import org.furql.internal.store.Store;
import org.furql.internal.summary.GraphSummary;
import org.furql.internal.summary.SummaryOptions;
import org.jspecify.annotations.Nullable;

/**
 * The routes that the page calls. Each is a POST with the query as its body, and each but {@code cancel} is one of the
 * dataset's concurrent queries, under its limits.
 */
final class Routes extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Gson JSON = new Gson();

    /** The page asks for samples while the user types, so they get less than a query does. */
    private static final Duration SAMPLE_TIME = Duration.ofSeconds(10);

    private static final int SAMPLE_ROWS = 50_000;

    private final transient ServedDataset served;
    private final transient Optional<DatasetGraph> local;
    private final transient BiFunction<Boolean, CompletableFuture<?>, Overview> overview;
    private final transient Runs runs = new Runs();

    record Plan(String route, String plan, String sparql) {}

    /** A summary, or else why there is none. */
    record Statements(
            List<GraphSummary.Line> statements, @Nullable String remark) {}

    /** What can be said of a query that is being typed. */
    record Check(List<Remark> warnings, List<TermShape> terms) {}

    Routes(ServedDataset served, String name, boolean writable) {
        this.served = served;
        this.local = served.localData();
        if (local.isPresent()) {
            Overviews overviews =
                    new Overviews(Store.over(local.get()), () -> Overview.of(served, name, writable), System::nanoTime);
            overview = (fresh, abandoned) -> overviews.within(served.limits().time(), fresh, abandoned);
        } else {
            overview = (fresh, abandoned) -> Overview.ofAnotherStore(served, name);
        }
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Assets.confine(response);
        response.setHeader("Cache-Control", "no-store");
        try {
            // Before any parameter is read, which would take a form's body for more of them.
            String text = read(request);
            answer(request, text, response);
        } catch (Refusal refusal) {
            response.setStatus(refusal.status());
            send(Remark.of(refusal), response);
        }
    }

    private String read(HttpServletRequest request) {
        try {
            return served.read(request.getInputStream());
        } catch (IOException broken) {
            throw Requests.unreadable(broken);
        }
    }

    private void answer(HttpServletRequest request, String text, HttpServletResponse response) throws IOException {
        String route = String.valueOf(request.getPathInfo());
        Parameters given = new Parameters(request);
        if (route.equals("/cancel")) {
            runs.cancel(given.run());
            response.setStatus(SC_NO_CONTENT);
        } else if (route.equals("/overview")) {
            CompletableFuture<Boolean> abandoned = new CompletableFuture<>();
            send(
                    admit(
                            request,
                            () -> abandoned.complete(true),
                            () -> overview.apply(given.count("fresh") > 0, abandoned)),
                    response);
        } else if (route.equals("/download")) {
            running(request, text, given, run -> Download.of(run, given)).send(response);
        } else {
            send(running(request, text, given, work(route, given)), response);
        }
    }

    private Function<Run, Object> work(String route, Parameters given) {
        return switch (route) {
            case "/answers" -> run -> Result.of(run, given);
            case "/why" -> run -> Why.of(run, given, local);
            case "/why-not" -> run -> Why.ofMissing(run, given, local);
            case "/statements" -> Routes::statements;
            case "/check" -> this::check;
            case "/samples" -> this::samples;
            case "/plan" -> run -> plan(run.prepare(query -> query.interpretation(given.interpretation())));
            default -> throw new Refusal(SC_NOT_FOUND, "the workbench has no such route");
        };
    }

    private <T> T running(HttpServletRequest request, String text, Parameters given, Function<Run, T> work) {
        String name = given.run();
        try (Run run = new Run(served, text, Requests.bindings(request))) {
            runs.add(name, run);
            try {
                return admit(request, run::cancel, () -> work.apply(run));
            } finally {
                runs.remove(name);
            }
        }
    }

    private <T> T admit(HttpServletRequest request, Runnable cancel, Supplier<T> work) {
        return served.admit(() -> ConnectionWatch.during(request, cancel, work));
    }

    private static Statements statements(Run run) {
        GraphSummary summary = Prepared.of(run.prepare(query -> {})).summarize(SummaryOptions.DEFAULT);
        return new Statements(summary.statements(), summary.remark().orElse(null));
    }

    private Check check(Run run) {
        Prepared query = inBackground(run);
        return new Check(run.warnings(query), new Outline(query).shapes(local.isPresent()));
    }

    private List<Sample> samples(Run run) {
        return local.isPresent() ? new Outline(inBackground(run)).samples(SAMPLE_ROWS) : List.of();
    }

    private Prepared inBackground(Run run) {
        Duration time = Collections.min(List.of(SAMPLE_TIME, served.limits().time()));
        return Prepared.of(run.prepare(query -> query.timeout(time).threads(1)));
    }

    private static Plan plan(QueryExecution query) {
        Evaluation.Account account = Prepared.of(query).evaluate(Evaluation::explain);
        return new Plan(account.way().name().toLowerCase(Locale.ROOT), account.plan(), account.sparql());
    }

    private static void send(Object content, HttpServletResponse response) throws IOException {
        byte[] json = JSON.toJson(content).getBytes(StandardCharsets.UTF_8);
        response.setContentType("application/json");
        response.setContentLength(json.length);
        response.getOutputStream().write(json);
    }
}
