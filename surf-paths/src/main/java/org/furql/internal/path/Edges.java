package org.furql.internal.path;

import java.util.function.IntPredicate;

/** The edges of one predicate, or of all, in one direction: all that the search knows of a graph. */
public interface Edges {
    /** Takes one edge. */
    @FunctionalInterface
    interface Visitor {
        void visit(int predicate, int target, double degree);
    }

    /** Visits the edges out of the node, in the same order each time. */
    void from(int node, Visitor visitor);

    /** Visits each node that has an edge, perhaps more than once, until the visitor returns false. */
    boolean sources(IntPredicate visitor);
}
