package org.furql.internal.store;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** SURF's own vocabulary. */
public final class Fz {
    public static final String NAMESPACE = "urn:furql:ns:";

    /** On a reifier: the degree of the triple that it reifies. */
    public static final Node DEGREE = NodeFactory.createURI(NAMESPACE + "degree");

    /** On a reifier: what a cheapest path makes the cost of its triple from. */
    public static final Node QUANTITY = NodeFactory.createURI(NAMESPACE + "quantity");

    /** On a node of a property graph: the id that it was imported under. */
    public static final Node ID = NodeFactory.createURI(NAMESPACE + "id");

    /** On a node or a reifier of a property graph: the order of a list's elements. */
    public static final Node LIST = NodeFactory.createURI(NAMESPACE + "list");

    private Fz() {}
}
