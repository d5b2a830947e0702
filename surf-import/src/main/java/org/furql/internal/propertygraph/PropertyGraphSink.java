package org.furql.internal.propertygraph;

/** Takes a file's nodes and edges, in any order. */
public interface PropertyGraphSink {
    void node(Vertex node);

    void edge(Edge edge);
}
