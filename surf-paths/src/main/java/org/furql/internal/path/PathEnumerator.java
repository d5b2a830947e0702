package org.furql.internal.path;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A search that gives several paths for a pair. It finds them from the end back to the start, so that one search for
 * {@link RemainingBounds} serves all the ends of a start.
 */
abstract class PathEnumerator implements Finder {
    final Plan.Path path;
    final PathGraph graph;
    final SearchLimits limits;
    final PathExtender forward;
    final PathExtender backward;
    final RemainingBounds remaining;
    private @Nullable PartialPath current;
    private boolean currentIsBackward;
    private long spent;

    PathEnumerator(
            Plan.Path path,
            PathForm form,
            PathGraph graph,
            Function<PathForm.Hop, PricedEdges> prices,
            SearchLimits limits) {
        this.path = path;
        this.graph = graph;
        this.limits = limits;
        forward = new PathExtender(form, path.rules(), graph, prices, limits);
        backward = new PathExtender(form.reversed(), path.rules(), graph, prices, limits);
        remaining = new RemainingBounds(backward, path.rules(), graph.logic(), limits);
    }

    @Override
    public Optional<Set<Edges>> firstEdges() {
        return forward.automaton().firstEdges(graph);
    }

    @Override
    public boolean forEachEnd(int start, DoubleSupplier level, Visitor visitor) {
        remaining.aimAt(start);
        return IntStream.of(remaining.origins()).allMatch(end -> forEachPath(start, end, level, visitor));
    }

    @Override
    public abstract boolean forEachPath(int start, int end, DoubleSupplier level, Visitor visitor);

    @Override
    public double degree(int start, int end, double level) {
        double[] best = {0};
        forEachPath(start, end, () -> level, (same, degree) -> {
            best[0] = Math.max(best[0], degree);
            return true;
        });
        return best[0];
    }

    @Override
    public Walk walk(int end) {
        return currentIsBackward
                ? backward.walk(requireNonNull(current)).reversed()
                : forward.walk(requireNonNull(current));
    }

    @Override
    public List<Verdict> verdicts(int end) {
        List<Verdict> verdicts = requireNonNull(current).verdicts();
        if (currentIsBackward) {
            Collections.reverse(verdicts);
        }
        return verdicts;
    }

    /** Makes it the path that {@link #walk} gives. */
    void show(PartialPath found, boolean isBackward) {
        current = found;
        currentIsBackward = isBackward;
    }

    void renewBudget() {
        spent = 0;
    }

    /** Counts one partial path. */
    void spend() {
        limits.checkCancelled();
        if (++spent > limits.budget()) {
            throw limits.enumerationExceededAt(path.span());
        }
    }
}
