package org.furql.internal.path;

import org.furql.internal.score.Trapezoid;

/** The edges that one hop follows, with what each costs. */
public interface PricedEdges {
    /** Takes one edge, at the least of its costs. */
    @FunctionalInterface
    interface Visitor {
        void visit(int predicate, int target, double degree, Trapezoid cost);
    }

    void from(int node, Visitor visitor);
}
