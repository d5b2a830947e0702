package org.furql.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.furql.internal.score.Trapezoid;
import org.jspecify.annotations.Nullable;

/**
 * A path so far, in one state of an automaton: its last move, and the path before that.
 *
 * @param step the edge of that move, unless it has opened or closed a conditioned part
 * @param verdict what the part that it has closed has come to
 * @param values see {@link PathResource}
 * @param counted the steps that a cheapest path counts
 */
record PartialPath(
        @Nullable PartialPath before,
        @Nullable Step step,
        Finder.@Nullable Verdict verdict,
        int node,
        Automaton.State state,
        int hops,
        double degree,
        double[] values,
        Trapezoid cost,
        int counted) {
    /** One edge of a path. Where parallel relationships are told apart, the twin says which it is. */
    record Step(int from, int predicate, boolean backward, int to, double degree, Optional<Node> twin) {
        /** The same edge, from its subject to its object. */
        Step forward() {
            return backward ? new Step(to, predicate, false, from, degree, twin) : this;
        }
    }

    /** Two are the same only where they are one object, which spares comparing all that came before. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    List<Step> steps() {
        return collect(PartialPath::step);
    }

    List<Finder.Verdict> verdicts() {
        return collect(PartialPath::verdict);
    }

    private <T> List<T> collect(Function<PartialPath, @Nullable T> part) {
        List<T> parts = new ArrayList<>();
        for (PartialPath path = this; path != null; path = path.before) {
            Optional.ofNullable(part.apply(path)).ifPresent(parts::add);
        }
        Collections.reverse(parts);
        return parts;
    }

    /** Whether it does at least as well as another at the same node and state, however both go on. */
    boolean dominates(PartialPath other, boolean byMean) {
        return hops <= other.hops
                && degree >= other.degree
                && cost.index() <= other.cost.index()
                && (!byMean || counted == other.counted)
                && state.isAsGood(values, 0, other.values, 0);
    }
}
