package org.furql.internal.propertygraph;

import java.io.IOException;
import org.furql.internal.input.Input;

/** One file of a property graph. It may be read more than once, and gives the same each time. */
public interface PropertyGraphReader {
    Input input();

    default Conventions conventions() {
        return Conventions.USUAL;
    }

    void read(PropertyGraphSink sink) throws IOException;

    /** Counts its edges' weights, which a reader may know a quicker way for. */
    default void countWeights(EdgeWeights weights) throws IOException {
        read(new PropertyGraphSink() {
            @Override
            public void node(Vertex node) {
                // Only edges have degrees.
            }

            @Override
            public void edge(Edge edge) {
                weights.count(edge.label(), edge.properties(), 1);
            }
        });
    }

    /** Adds its nodes and edges to the graph, which a reader may know a quicker way for. */
    default void addTo(RdfMapping graph) throws IOException {
        read(graph.sink(this));
    }
}
