package org.furql.internal.path;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.score.Logic;

/** A graph as a search sees it. */
public interface PathGraph {
    /** The edges of the predicate, or of all predicates where it is empty. */
    Edges edges(Optional<Node> predicate, boolean backward);

    /** Whether an edge's degree limits that of a path, and does not only count in conditions. */
    boolean isGraded();

    /** The degrees of a triple's parallel relationships, the strongest first. */
    double[] twins(int subject, int predicate, int object);

    Logic logic();

    int id(Node term);

    Node term(int id);
}
