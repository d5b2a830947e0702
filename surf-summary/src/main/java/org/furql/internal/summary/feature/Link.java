package org.furql.internal.summary.feature;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.store.column.Adjacency;

/**
 * A predicate that links nodes, in one direction.
 *
 * @param from the class that nearly all the nodes have from which it is followed, if there is one
 * @param to the same for the nodes that it leads to
 * @param returned the share of its edges whose reverse is an edge too
 */
public record Link(
        Node predicate, boolean backward, Adjacency edges, Optional<Node> from, Optional<Node> to, double returned) {
    /** Whether it is undirected in effect, so that its other direction says nothing new. */
    boolean isSymmetric() {
        return returned > GraphSchema.NEARLY_ALL;
    }
}
