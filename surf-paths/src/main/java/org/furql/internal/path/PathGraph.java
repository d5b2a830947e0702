package org.furql.internal.path;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.score.Logic;

/** A graph as a search sees it. */
public interface PathGraph {
    /** The edges of the predicate, or of all predicates where it is empty. */
    Edges edges(Optional<Node> predicate, boolean backward);

    /** Whether an edge's degree limits that of a path, and does not only count in conditions. */
    boolean isGraded();

    /** A triple's parallel relationships, the strongest first. */
    List<PropertyGraph.Twin> twins(int subject, int predicate, int object);

    /** Whether the predicate stands for a defined relation, whose edges are not among those of all predicates. */
    boolean isDefined(Node predicate);

    Logic logic();

    int id(Node term);

    Node term(int id);
}
