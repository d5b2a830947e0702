package org.furql.internal.summary.feature;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.jena.graph.Node;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.store.column.Adjacency;

/** Something that a node, an edge or a reifier has to a degree. */
public sealed interface Trait {
    Node predicate();

    double degree(int holder);

    /** The link, where the trait is to have one or many of its edges. */
    default Optional<Link> countedLink() {
        return this instanceof Linked any
                ? Optional.of(any.link())
                : this instanceof ManyLinks many ? Optional.of(many.link()) : Optional.empty();
    }

    /** The greatest, over a key's edges, of the edge's degree and what a test makes of its other end. */
    private static double best(Adjacency edges, int key, IntToDoubleFunction test) {
        int row = edges.row(key);
        double best = 0;
        for (int at = row == Adjacency.NONE ? 0 : edges.start(row), end = row == Adjacency.NONE ? 0 : edges.end(row);
                at < end && best < 1;
                at++) {
            best = Math.max(best, Math.min(edges.degree(at), test.applyAsDouble(edges.target(at))));
        }
        return best;
    }

    /** It has this value, whose id is given too. */
    record Value(Node predicate, Adjacency values, int id, Node value) implements Trait {
        @Override
        public double degree(int holder) {
            int position = values.position(holder, id);
            return position == Adjacency.NONE ? 0 : values.degree(position);
        }
    }

    /** It has a value that a term fits. The function gives the term's degree at a value's id. */
    record Judged(Node predicate, Adjacency values, Word word, IntToDoubleFunction membership) implements Trait {
        @Override
        public double degree(int holder) {
            return best(values, holder, membership);
        }
    }

    /** It has an edge. */
    record Linked(Link link) implements Trait {
        @Override
        public Node predicate() {
            return link.predicate();
        }

        @Override
        public double degree(int holder) {
            return best(link.edges(), holder, any -> 1);
        }
    }

    /** It has many edges. The term rises over their count. */
    record ManyLinks(Link link, Trapezoid many) implements Trait {
        @Override
        public Node predicate() {
            return link.predicate();
        }

        @Override
        public double degree(int holder) {
            int row = link.edges().row(holder);
            return row == Adjacency.NONE
                    ? 0
                    : many.degree(link.edges().end(row) - link.edges().start(row));
        }
    }

    /** The edge at this position has a reverse. */
    record Returned(Link link) implements Trait {
        @Override
        public Node predicate() {
            return link.predicate();
        }

        @Override
        public double degree(int holder) {
            int reverse = link.edges()
                    .position(link.edges().target(holder), link.edges().keyAt(holder));
            return reverse == Adjacency.NONE ? 0 : link.edges().degree(reverse);
        }
    }
}
