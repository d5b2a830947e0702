package org.furql.internal.flat;

import java.util.List;
import org.apache.jena.graph.Node;

/**
 * How a graph holds the degrees of a predicate.
 *
 * @param properties what gives the degree on a reifier; empty if the predicate has no degrees
 * @param respelled whether some triple term spells its object otherwise than the store gives it back
 */
public record Reification(boolean classic, boolean tripleTerms, boolean respelled, List<Node> properties) {}
