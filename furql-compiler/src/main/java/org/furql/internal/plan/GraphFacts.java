package org.furql.internal.plan;

import org.apache.jena.graph.Node;

/**
 * What is known of the graph that a FUDGE query runs on. Each fact lets the plan be simpler, and none changes its
 * answers. Where a fact is too costly to find out, the answer is that of {@link #UNKNOWN}.
 */
public interface GraphFacts {
    GraphFacts UNKNOWN = new GraphFacts() {};

    default boolean mayHave(Node predicate) {
        return true;
    }

    /** Whether each of the predicate's triples is a relationship between two nodes. */
    default boolean linksNodes(Node predicate) {
        return false;
    }

    /** Whether none of the predicate's triples has its subject as its object. */
    default boolean lacksLoops(Node predicate) {
        return false;
    }

    /** Whether only nodes have this object, which may be a variable, for the predicate. */
    default boolean describesNodes(Node predicate, Node object) {
        return false;
    }

    /** Whether the key has only literals, at most one for each holder, and no list. */
    default boolean isSingle(Node key) {
        return false;
    }

    /** Whether the key's values are equal only where they are the same term. */
    default boolean isPlain(Node key) {
        return false;
    }

    /** Whether it is plain and has no empty list. This is worth any cost, since it spares a scan. */
    default boolean isSeekable(Node key) {
        return false;
    }
}
