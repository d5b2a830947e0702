package org.furql.internal.path;

import java.util.Optional;
import org.apache.jena.graph.Node;

/** A graph as a search sees it. */
public interface PathGraph {
    /** The edges of the predicate, or of all predicates where it is empty. */
    Edges edges(Optional<Node> predicate, boolean backward);

    int id(Node term);

    Node term(int id);
}
