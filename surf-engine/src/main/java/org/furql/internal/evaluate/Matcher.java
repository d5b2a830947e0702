package org.furql.internal.evaluate;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.store.scan.GraphRef;

/** A route: the way in which matches are found. */
public interface Matcher {
    /** A step that joins the current row with each match, filters applied. */
    Step match(Plan.Match match, Scope scope, Conditions conditions, Step next);

    /** The same for a match that has no filters. */
    Step unfiltered(Plan.Match match, Scope scope, Step next);

    /**
     * The edges of the predicate, or where it is empty of at least all that the role admits, with their triples'
     * degrees.
     */
    Edges edges(GraphRef graph, Optional<Node> predicate, Role role, boolean backward);

    /** Takes a row of B, with its degree and that of the best match of A for it. */
    @FunctionalInterface
    interface StatementRows {
        void accept(double degreeB, double degreeA);
    }

    /** A step that finds B and A together, if the route has a better way than trying A for each row of B. */
    default Optional<Step> matchBoth(
            Plan.Match b, Plan.Match a, Scope scope, Conditions conditions, StatementRows next) {
        return Optional.empty();
    }
}
