package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.jspecify.annotations.Nullable;

/**
 * For each node and state, how well a path can at best go on from there to one goal: the heuristic of A*. It is one
 * search from the goal against the automaton's moves, which heeds no condition and lets nodes repeat.
 *
 * <p>A score is a degree, or the negated sum of costs. A lower score is kept where it takes fewer edges, if the edges
 * are bounded, or if a weak edge elsewhere could level the two.
 */
final class RemainingBounds {
    /** Sums and products that differ only in so many last bits are equal, and were rounded in another order. */
    private static final int NOISE_BITS = 12;

    private final PathExtender paths;
    private final SearchLimits limits;
    private final boolean priced;
    private final boolean keepsShorter;
    private final int states;
    /** By state, the states that lead to it: by each hop, which is turned round here, and without an edge. */
    private final List<Map<PathForm.Hop, List<Integer>>> byEdge = new ArrayList<>();

    private final List<List<Integer>> withoutEdge = new ArrayList<>();
    private final Queue<Bound> waiting = new PriorityQueue<>(RemainingBounds::compare);
    private Long2ObjectOpenHashMap<Bound> bounds = new Long2ObjectOpenHashMap<>();
    private IntSet origins = new IntLinkedOpenHashSet();
    private int goal = -1;

    /** One way to go on. Those of a node and state that no other dominates are chained together. */
    static final class Bound {
        final double score;
        final int hops;

        @Nullable
        Bound next;

        private final double rounded;
        private final long place;
        private boolean dominated;

        private Bound(long place, double score, int hops) {
            this.place = place;
            this.score = score;
            this.rounded = rounded(score);
            this.hops = hops;
        }
    }

    RemainingBounds(PathExtender paths, PathRules rules, Logic logic, SearchLimits limits) {
        this.paths = paths;
        this.limits = limits;
        priced = rules.pricing().isPresent();
        keepsShorter = paths.maxHops() < Integer.MAX_VALUE || (paths.weighsEdges() && logic == Logic.GOEDEL);
        List<Automaton.State> all = paths.automaton().states();
        states = all.size();
        all.forEach(state -> {
            byEdge.add(new LinkedHashMap<>());
            withoutEdge.add(new ArrayList<>());
        });
        for (Automaton.State state : all) {
            for (Automaton.Move move : state.moves()) {
                int target = move.target().number();
                (move instanceof Automaton.Follow follow
                                ? byEdge.get(target)
                                        .computeIfAbsent(
                                                (PathForm.Hop) follow.hop().reversed(), hop -> new ArrayList<>())
                                : withoutEdge.get(target))
                        .add(state.number());
            }
        }
    }

    static double rounded(double score) {
        long bits = Double.doubleToRawLongBits(score + 0.0) + (1L << (NOISE_BITS - 1));
        return Double.longBitsToDouble(bits >> NOISE_BITS << NOISE_BITS);
    }

    private static int compare(Bound first, Bound second) {
        return first.rounded != second.rounded
                ? Double.compare(second.rounded, first.rounded)
                : Integer.compare(first.hops, second.hops);
    }

    /** Searches, unless the last search had the same goal. */
    void aimAt(int node) {
        if (node == goal) {
            return;
        }
        goal = node;
        bounds = new Long2ObjectOpenHashMap<>();
        origins = new IntLinkedOpenHashSet();
        paths.automaton().states().stream()
                .filter(Automaton.State::accepts)
                .forEach(state -> offer(node, state.number(), priced ? 0 : 1, 0));
        while (!waiting.isEmpty()) {
            limits.checkCancelled();
            Bound bound = waiting.remove();
            if (!bound.dominated) {
                extend(bound);
            }
        }
    }

    /** The nodes that may have a path to the goal, the best first. */
    int[] origins() {
        return origins.toIntArray();
    }

    /** The first of the ways in which the path can go on, or null if it cannot reach the goal. */
    @Nullable
    Bound of(PartialPath path) {
        return bounds.get((long) path.node() * states + path.state().number());
    }

    private void extend(Bound bound) {
        int node = (int) (bound.place / states);
        int state = (int) (bound.place % states);
        if (state == 0) {
            origins.add(node);
        }
        withoutEdge.get(state).forEach(before -> offer(node, before, bound.score, bound.hops));
        if (bound.hops < paths.maxHops()) {
            byEdge.get(state)
                    .forEach((hop, before) -> paths.edges(hop).from(node, (predicate, target, degree, cost) -> {
                        double score = priced ? bound.score - cost.index() : paths.after(bound.score, degree);
                        for (int i = 0; i < before.size() && (priced || score >= Degrees.TOLERANCE); i++) {
                            offer(target, before.get(i), score, bound.hops + 1);
                        }
                    }));
        }
    }

    private void offer(int node, int state, double score, int hops) {
        long place = (long) node * states + state;
        Bound first = bounds.get(place);
        double rounded = rounded(score);
        for (Bound other = first; other != null; other = other.next) {
            if (dominates(other.rounded, other.hops, rounded, hops)) {
                return;
            }
        }
        Bound added = new Bound(place, score, hops);
        Bound last = added;
        for (Bound other = first; other != null; other = other.next) {
            other.dominated = dominates(rounded, hops, other.rounded, other.hops);
            if (!other.dominated) {
                last.next = other;
                last = other;
            }
        }
        last.next = null;
        bounds.put(place, added);
        waiting.add(added);
    }

    private boolean dominates(double score, int hops, double otherScore, int otherHops) {
        return (score >= otherScore && hops <= otherHops) || (!keepsShorter && score > otherScore);
    }
}
