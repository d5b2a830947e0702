package org.furql.internal.store;

import java.util.Map;
import org.apache.jena.graph.Node;

/** The {@link DegreeRule} of each predicate: its own where it has one, and else the general one. */
public record DegreeRules(DegreeRule general, Map<Node, DegreeRule> byPredicate) {
    public static final DegreeRules STANDARD = new DegreeRules(DegreeRule.STANDARD, Map.of());

    public DegreeRules {
        byPredicate = Map.copyOf(byPredicate);
    }

    public DegreeRule of(Node predicate) {
        return byPredicate.getOrDefault(predicate, general);
    }
}
