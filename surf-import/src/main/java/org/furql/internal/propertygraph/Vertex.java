package org.furql.internal.propertygraph;

import java.util.List;
import java.util.Map;

/** A node of a property graph, as a file declares it. Declarations of one id add up. */
public record Vertex(Id id, List<String> labels, Map<String, Value> properties) {}
