package org.furql.internal.plan;

import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/**
 * How a search treats edges, and which paths it gives.
 *
 * @param graded whether it follows every triple, with its degree, or only relationships, whose degrees count only in
 *     conditions
 * @param trails whether no relationship is used twice
 * @param screened whether it may meet triples that are no relationships, and must leave them out
 * @param pricing where there is one, the best path is the cheapest, and has degree 1
 * @param defined the relations that some of its predicates stand for
 */
public record PathRules(
        boolean graded,
        boolean trails,
        boolean screened,
        Optional<Pricing> pricing,
        PathChoice choice,
        Map<Node, DefinedRelation> defined) {
    public static PathRules ofFurql(PathChoice choice) {
        return new PathRules(true, false, false, Optional.empty(), choice, Map.of());
    }

    public PathRules with(Optional<Pricing> prices, Map<Node, DefinedRelation> relations) {
        return new PathRules(graded, trails, screened, prices, choice, relations);
    }

    public Role role() {
        return graded ? Role.GRADED : Role.CRISP;
    }

    public Optional<DefinedRelation> definitionOf(PathForm.Hop hop) {
        return hop.predicate().map(defined::get);
    }

    /** Whether it matters which of several parallel relationships a path takes, and not only how strong that is. */
    public boolean tellsTwinsApart() {
        return !graded && !choice.equals(PathChoice.BEST);
    }
}
