package org.furql.internal.propertygraph;

/** Takes a file's nodes and edges, in any order. */
public interface PropertyGraphSink {
    void node(Vertex node);

    void edge(Edge edge);

    /** A label of an edge's end. Unlike {@link #node}, it does not say that the file lists the node. */
    default void label(Id node, String label) {}

    /** An edge of which the file says that it does not hold. */
    default void denied(Edge edge) {}
}
