package org.furql.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Edges with the quantities that their reifiers hold. */
@FunctionalInterface
public interface QuantifiedEdges {
    /** Takes one edge. The list holds the ids of its quantities, until the next edge. */
    @FunctionalInterface
    interface Visitor {
        void visit(int predicate, int target, double degree, IntArrayList quantities);
    }

    void from(int node, Visitor visitor);
}
