package org.furql.internal.console;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.furql.Interpretation;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a query is read and run, whatever its data. */
public final class LanguageFlags {
    @Option(
            names = "--interpretation",
            paramLabel = "I",
            description = "zadeh (the default), owa or decomposition, for statements without USING.")
    private @Nullable Interpretation interpretation;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Bind ?NAME to a term, written as in a query. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--engine", paramLabel = "E", description = "Force a route: auto (the default), index or sparql.")
    private Route route = Route.AUTO;

    @Option(names = "--union", description = "Take the union of the named graphs as the default graph.")
    private boolean union;

    @Option(
            names = "--path-budget",
            paramLabel = "N",
            description = "The partial paths that one search may keep (2000000).")
    private @Nullable Long pathBudget;

    public Route route() {
        return route;
    }

    public SurfQuery query(Surf surf, RequestText request, Terminal terminal) {
        Set<String> warned = new HashSet<>();
        SurfQuery query = surf.query(request.text())
                .name(request.name())
                .route(route)
                .onWarning(warning -> {
                    if (warned.add(warning)) {
                        terminal.warn(warning);
                    }
                })
                .onNote(note -> {
                    if (warned.add(note)) {
                        terminal.tell("note: " + note);
                    }
                });
        if (union) {
            query.unionDefaultGraph(true);
        }
        request.iri().ifPresent(query::base);
        ImportFlags.apply("--path-budget", pathBudget, query::pathBudget);
        ImportFlags.apply("--interpretation", interpretation, query::interpretation);

        ImportFlags.apply(
                "--param",
                parameters,
                all -> all.forEach((name, value) -> query.parameter(name.replaceFirst("^[?$]", ""), value)));
        return query;
    }
}
