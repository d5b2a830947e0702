package org.furql.internal.summary.feature;

import org.apache.jena.graph.Node;

/** The B or the A of a statement: a trait of the member, or the best that one of its holders has. */
public record Feature(Viewpoint viewpoint, Trait trait) {
    /** The node is {@link Population#node} of the member. */
    public double degree(int member, int node) {
        double[] best = {0};
        viewpoint.forEachHolder(member, node, (holder, step) -> {
            if (step > best[0]) {
                best[0] = Math.max(best[0], Math.min(step, trait.degree(holder)));
            }
        });
        return best[0];
    }

    /** The predicate of its first step. */
    public Node firstPredicate() {
        return viewpoint.link().map(Link::predicate).orElse(trait.predicate());
    }

    public boolean mentions(Node predicate) {
        return firstPredicate().equals(predicate) || trait.predicate().equals(predicate);
    }
}
