package org.furql.internal.route;

import java.util.function.IntPredicate;
import org.furql.internal.path.Edges;
import org.furql.internal.store.column.Adjacency;

/** The edges of some relations on the index, with their predicates' ids. */
record IndexEdges(int[] predicates, Adjacency[] relations) implements Edges {
    @Override
    public void from(int node, Visitor visitor) {
        for (int i = 0; i < relations.length; i++) {
            Adjacency edges = relations[i];
            int row = edges.row(node);
            if (row != Adjacency.NONE) {
                for (int position = edges.start(row), end = edges.end(row); position < end; position++) {
                    visitor.visit(predicates[i], edges.target(position), edges.degree(position));
                }
            }
        }
    }

    @Override
    public boolean sources(IntPredicate visitor) {
        for (Adjacency edges : relations) {
            for (int row = 0; row < edges.rows(); row++) {
                if (!visitor.test(edges.key(row))) {
                    return false;
                }
            }
        }
        return true;
    }
}
