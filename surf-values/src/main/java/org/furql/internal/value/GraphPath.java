package org.furql.internal.value;

import java.util.List;

/**
 * A path as a value: relationship i joins the nodes i and i + 1.
 *
 * @param crisp whether its whole graph is without degrees, so that its length is an integer, as in Cypher
 */
public record GraphPath(List<GraphNode> nodes, List<GraphRelationship> relationships, boolean crisp) {}
