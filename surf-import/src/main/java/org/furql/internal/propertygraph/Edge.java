package org.furql.internal.propertygraph;

import java.util.Map;
import java.util.Optional;

/**
 * An edge between two ids, from a line of its file. It has no property for an empty cell, and no id of its own: each
 * one that a reader gives is another edge.
 */
public record Edge(
        Id source, Id target, Optional<String> label, boolean undirected, Map<String, Value> properties, long line) {}
