package org.furql.internal.plan;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/** The pairs that a body gives. It binds both ends in each row, and shares no variable with the plans that use it. */
public record DefinedRelation(Node predicate, Var subject, Var object, Plan body) {
    /** Each pair once, at its best degree. */
    public Plan.Select pairs() {
        return new Plan.Select(
                body, List.of(subject, object), new Modifiers(true, 0, false, List.of(), 0, Long.MAX_VALUE));
    }
}
