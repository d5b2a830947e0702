package org.furql.internal.route;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.formula.PropertyGraph;
import org.jspecify.annotations.Nullable;

/** The default graph as a property graph, with what the operators need to know of it by id. */
public interface CypherView extends PropertyGraph {
    /** Whether the term is no literal, no reifier and no label. */
    boolean isNode(int id);

    /** Whether some holder may have a list for the key that has fewer than two distinct elements, or an order. */
    boolean mayBeList(Node key);

    /** The id of a value's term, which for null is {@link SolutionRow#UNBOUND}. */
    int idOf(Object value);

    /** A node in it may be handed to another thread. */
    Object valueOf(@Nullable NodeValue value);

    /** What UNWIND makes of the value. */
    List<?> elementsOf(@Nullable NodeValue list);
}
