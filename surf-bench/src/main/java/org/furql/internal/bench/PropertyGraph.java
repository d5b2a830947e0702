package org.furql.internal.bench;

import java.util.Map;
import java.util.OptionalDouble;

/** A property graph that can be written any number of times, and is the same each time. */
public interface PropertyGraph {
    /** Takes the nodes, which are numbered from 0 and come in that order, each before its edges. */
    interface Sink {
        void node(int number, String label, Map<String, Object> properties);

        void edge(int from, String type, int to, OptionalDouble degree);
    }

    /** Tells this graph from every other, and so names its databases. */
    String name();

    void writeTo(Sink sink);
}
