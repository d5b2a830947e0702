package org.furql.internal.route;

import java.util.function.IntPredicate;
import org.furql.internal.store.scan.GraphRef;

/** The subjects and objects of a graph's triples, which are the nodes that an empty path can stand on. */
public interface GraphNodes {
    boolean contains(GraphRef graph, int node);

    /** Visits each once, until the visitor returns false. */
    boolean forEach(GraphRef graph, IntPredicate visitor);
}
