package org.furql.internal.value;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A path as a value: relationship i joins the nodes i and i + 1.
 *
 * @param crisp whether its whole graph is without degrees, so that its length is an integer, as in Cypher
 * @param and what makes its strength of its degrees
 */
public record GraphPath(
        List<GraphNode> nodes, List<GraphRelationship> relationships, boolean crisp, DoubleBinaryOperator and) {}
