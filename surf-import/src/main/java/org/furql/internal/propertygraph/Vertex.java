package org.furql.internal.propertygraph;

import java.util.Map;

/** A node of a property graph, as a file declares it. */
public record Vertex(String id, Map<String, Value> properties) {}
