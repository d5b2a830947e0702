package org.furql.internal.spark.query;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/** Refuses by name what cannot run on Spark. It needs no data, so it comes before any job. */
final class Refusals {
    private static final String ON_ONE_MACHINE = "The command furql has it, on one machine.";

    private Refusals() {}

    /**
     * Checks a query for a cluster that may have no folder for checkpoints.
     *
     * @throws QueryError if it cannot run
     */
    static void check(CompiledQuery query, boolean canCheckpoint) {
        SourceText source = query.prologue().source();
        Parts parts = new Parts(query.plan());
        query.prologue().quality().ifPresent(clause -> {
            throw source.error(clause.span(), "QTAWARE does not run on Spark", ON_ONE_MACHINE);
        });
        if (!query.services().isEmpty()) {
            throw source.error(query.services().get(0), "SERVICE does not run on Spark", ON_ONE_MACHINE);
        } else if (query.form() instanceof QueryTree.Describe) {
            throw source.error(first("DESCRIBE", source), "DESCRIBE does not run on Spark", "CONSTRUCT does.");
        } else if (parts.plans().stream().anyMatch(Refusals::hasSubqueryForEachGraph)) {
            throw source.error(
                    first("GRAPH(?=\\s*[?$])", source),
                    "a subquery inside GRAPH with a variable does not run on Spark",
                    "Put GRAPH inside the subquery.");
        }
        if (query.fitting().pending().isPresent()) {
            throw source.error(
                    first("(P\\d|low\\b|medium\\b|high\\b)", source),
                    "a term that is fitted to the data does not run on Spark",
                    "Declare it with numbers. The command furql tells which the data gives.");
        }
        parts.plans().forEach(plan -> refuseForm(plan, source));
        boolean searches = parts.has(Plan.Path.class);
        if (!canCheckpoint && (searches || parts.expressions().anyMatch(Value::changes))) {
            throw source.error(
                    parts.plans().stream()
                            .filter(Plan.Path.class::isInstance)
                            .map(path -> ((Plan.Path) path).span())
                            .findFirst()
                            .orElse(new Span(0, 0)),
                    (searches ? "a search for paths" : "a random or new value") + " needs checkpoints on a cluster",
                    "Name a folder that all its machines can write to, with --checkpoint.");
        }
    }

    /** Refuses the forms that run for one row at a time, or that set a degree. */
    private static void refuseForm(Plan plan, SourceText source) {
        BiConsumer<String, Span> refuse = (form, span) -> {
            throw source.error(span, form + " does not run on Spark", ON_ONE_MACHINE);
        };
        if (!plan.definitions().isEmpty()) {
            refuse.accept("a defined relation", first("DEFINE\\s+[?$]", source));
        } else if (plan instanceof GradeBy grade) {
            refuse.accept("GRADE BY", grade.span());
        } else if (plan instanceof LateralJoin) {
            refuse.accept("LATERAL", first("LATERAL", source));
        } else if (plan instanceof CorrelatedSelect) {
            refuse.accept("COUNT { … } or a pattern comprehension", first("COUNT\\s*\\{", source));
        } else if (plan instanceof Plan.Grouping grouping
                && grouping.statements().stream()
                        .anyMatch(statement -> statement.value().isPresent())) {
            refuse.accept("a statement outside HAVING", first("ARE\\b", source));
        } else if (plan instanceof Plan.Path path && !path.rules().choice().equals(PathChoice.BEST)) {
            refuse.accept(
                    switch (path.rules().choice().kind()) {
                        case TOP -> "TOP";
                        case ALL -> "ALL";
                        case ALL_SHORTEST -> "allShortestPaths";
                        case BEST, ONE_SHORTEST -> "a property map on a repetition, or a condition on shortestPath,";
                    },
                    path.span());
        }
    }

    private static boolean hasSubqueryForEachGraph(Plan plan) {
        return plan instanceof Plan.InGraph graph
                && graph.name().isVariable()
                && new Parts(graph.input()).has(Plan.Select.class);
    }

    /** A plan does not keep the places of all its keywords. */
    private static Span first(String keyword, SourceText source) {
        Matcher word = Pattern.compile("(?i)\\b" + keyword).matcher(source.text());
        return word.find() ? new Span(word.start(), word.end()) : new Span(0, 0);
    }
}
