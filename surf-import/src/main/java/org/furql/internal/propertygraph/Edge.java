package org.furql.internal.propertygraph;

import java.util.Map;
import java.util.Optional;

/** An edge between two ids, from a line of its file. It has no property for an empty cell. */
public record Edge(
        String source,
        String target,
        Optional<String> label,
        boolean undirected,
        Map<String, Value> properties,
        long line) {}
