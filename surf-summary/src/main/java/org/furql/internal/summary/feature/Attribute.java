package org.furql.internal.summary.feature;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.jena.graph.Node;
import org.furql.internal.store.column.Adjacency;

/**
 * The traits that one predicate gives a holder.
 *
 * @param values the holders' values, and none for what their edges give them
 * @param assigned whether it is given to a holder as a number or a colour is, so that chance could have given it to
 *     another. The holders of edges are not alike in that way: a hub has more of each kind.
 * @param number gives a holder's first value as a number, or NaN
 */
public record Attribute(
        Node predicate, List<Trait> traits, Optional<Adjacency> values, boolean assigned, IntToDoubleFunction number) {
    /** One that edges give. */
    Attribute(Node predicate, List<Trait> traits) {
        this(predicate, traits, Optional.empty(), false, holder -> Double.NaN);
    }

    /** Whether its traits are single values. */
    public boolean isCategorical() {
        return traits.get(0) instanceof Trait.Value;
    }

    /** How many chances a holder has of a trait: none without a value, and for single values one with each. */
    public int draws(int holder) {
        if (values.isEmpty()) {
            return 1;
        }
        int row = values.get().row(holder);
        return row == Adjacency.NONE
                ? 0
                : isCategorical() ? values.get().end(row) - values.get().start(row) : 1;
    }
}
