package org.furql.internal.plan;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.score.Logic;

/**
 * A query that is ready to run.
 *
 * @param form with the parameters in place
 * @param fudge for a FUDGE query, gives a plan that suits the graph better than the one that assumes nothing
 * @param columns what the user calls the plan's columns
 * @param degreeColumn the name of the column that SELECT adds
 * @param services where its SERVICE clauses stand
 * @param parameters the terms that it was compiled with
 * @param now what the clock showed, if its plan may hold that
 * @param warnings about what is legal but likely a slip
 */
public record CompiledQuery(
        Prologue prologue,
        Logic logic,
        List<Node> from,
        List<Node> fromNamed,
        QueryTree.Form form,
        Plan.Select plan,
        Optional<Function<GraphFacts, Plan.Select>> fudge,
        List<Var> columns,
        Var degreeColumn,
        List<Span> services,
        Map<Var, Node> parameters,
        Optional<Instant> now,
        Fitting fitting,
        List<String> warnings) {
    /** The same over another dataset than FROM and FROM NAMED describe. */
    public CompiledQuery over(List<Node> defaultGraphs, List<Node> namedGraphs) {
        return new CompiledQuery(
                prologue,
                logic,
                defaultGraphs,
                namedGraphs,
                form,
                plan,
                fudge,
                columns,
                degreeColumn,
                services,
                parameters,
                now,
                fitting,
                warnings);
    }

    /** The same with its terms fitted to the data. */
    public CompiledQuery fittedTo(Distribution.Source data) {
        return fitting.pending()
                .map(again -> again.apply(data).over(from, fromNamed))
                .orElse(this);
    }

    /** The header of a table of answers: these columns, and then the degree. */
    public List<Var> header(List<Var> shown) {
        return Stream.concat(shown.stream(), Stream.of(degreeColumn)).toList();
    }
}
