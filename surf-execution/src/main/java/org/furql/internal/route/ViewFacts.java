package org.furql.internal.route;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.store.scan.GraphRef;

/** The facts about a graph that a running FUDGE query needs besides those of its plan. */
public interface ViewFacts extends GraphFacts {
    GraphRef graph();

    /** See {@link CypherView#mayBeList}. */
    boolean mayBeList(Node key);

    /** The keys of the reifiers and the labels, in ascending order, if they are at hand. */
    Optional<long[]> nonNodes();
}
