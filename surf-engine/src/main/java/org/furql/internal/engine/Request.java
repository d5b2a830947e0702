package org.furql.internal.engine;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.score.Interpretation;
import org.furql.internal.store.DegreeOptions;

/**
 * A query with its options.
 *
 * @param prefixes they win over the dataset's, and lose to the query's own
 * @param parameters terms as they would be written in the query
 * @param route the route to take wherever it applies; empty to let the engine choose
 * @param notes takes the numbers that fitted terms are given
 */
public record Request(
        SourceText source,
        String base,
        Map<String, String> prefixes,
        Map<Var, Node> substitutions,
        Map<Var, String> parameters,
        Interpretation interpretation,
        Optional<Routing.Way> route,
        boolean unionDefaultGraph,
        DegreeOptions degrees,
        Optional<String> quantityProperty,
        long pathBudget,
        ValueStyle style,
        Resources resources,
        Consumer<String> warnings,
        Consumer<String> notes) {
    public Request in(ValueStyle other) {
        return new Request(
                source,
                base,
                prefixes,
                substitutions,
                parameters,
                interpretation,
                route,
                unionDefaultGraph,
                degrees,
                quantityProperty,
                pathBudget,
                other,
                resources,
                warnings,
                notes);
    }
}
