package org.furql.internal.route;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Pricing;
import org.furql.internal.plan.Role;
import org.furql.internal.store.scan.GraphRef;

/** What path searches, properties and reasons ask of a graph, on either route. */
public interface GraphAccess {
    /**
     * The edges of the predicate, or where it is empty of at least all that the role admits, with their triples'
     * degrees.
     */
    Edges edges(GraphRef graph, Optional<Node> predicate, Role role, boolean backward);

    /** The edges that a hop may take, with their quantities. */
    QuantifiedEdges quantified(GraphRef graph, PathForm.Hop hop, Pricing pricing);

    /** The degree of a triple, which is 0 if the graph lacks it. */
    double degree(GraphRef graph, Triple triple);

    /** A triple's relationships, each with its own degree, as a new list. */
    List<PropertyGraph.Twin> twins(GraphRef graph, Triple triple);
}
