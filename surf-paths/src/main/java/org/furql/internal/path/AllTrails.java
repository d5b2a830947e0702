package org.furql.internal.path;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Degrees;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Cypher's paths, which use no relationship twice: all of them, or the shortest that pass a test. It is a depth-first
 * search over sequences of relationships, each in all the states that it can be in. The shortest are found by iterative
 * deepening.
 */
public final class AllTrails extends PathEnumerator {
    private static final int ANY = -1;

    private final Predicate<Walk> test;
    private final Set<PartialPath.Step> used = new HashSet<>();
    private int goal;
    private int mostHops;
    private boolean cutShort;

    /** A trail's last step, and the steps after it that are still to be tried. */
    private record Frame(
            PartialPath.@Nullable Step last, Iterator<Map.Entry<PartialPath.Step, List<PartialPath>>> onward) {}

    /** The test is made where the rules have one. */
    public AllTrails(Plan.Path path, PathForm form, PathGraph graph, Predicate<Walk> test, SearchLimits limits) {
        super(
                path,
                form,
                graph,
                hop -> {
                    throw new IllegalArgumentException("Cypher's paths have no costs");
                },
                limits);
        this.test = test;
    }

    private boolean wantsAll() {
        return path.rules().choice().kind() == PathChoice.Kind.ALL;
    }

    @Override
    public boolean forEachEnd(int start, DoubleSupplier level, Visitor visitor) {
        if (!wantsAll()) {
            return super.forEachEnd(start, level, visitor);
        }
        renewBudget();
        goal = ANY;
        return search(forward, start, found -> {
            show(found, false);
            return visitor.visit(found.node(), found.degree());
        });
    }

    @Override
    public boolean forEachPath(int start, int end, DoubleSupplier level, Visitor visitor) {
        remaining.aimAt(start);
        renewBudget();
        goal = start;
        mostHops = backward.maxHops();
        return wantsAll()
                ? search(backward, end, found -> {
                    show(found, true);
                    return visitor.visit(end, found.degree());
                })
                : forEachShortest(end, visitor);
    }

    /** From a node to itself, only the empty path is a shortest one. */
    private boolean forEachShortest(int end, Visitor visitor) {
        boolean[] found = {false};
        boolean[] wanted = {true};
        cutShort = true;
        for (mostHops = 0; cutShort && !found[0] && mostHops <= (end == goal ? 0 : backward.maxHops()); mostHops++) {
            cutShort = false;
            search(backward, end, trail -> {
                show(trail, true);
                if (trail.hops() < mostHops
                        || (path.rules().choice().pathTest().isPresent() && !test.test(walk(end)))) {
                    return true;
                }
                found[0] = true;
                wanted[0] = visitor.visit(end, trail.degree());
                return wanted[0] && path.rules().choice().kind() == PathChoice.Kind.ALL_SHORTEST;
            });
        }
        return wanted[0];
    }

    /** Visits each trail from the origin to the goal, in its best state, until the visitor returns false. */
    private boolean search(PathExtender paths, int origin, Predicate<PartialPath> visitor) {
        used.clear();
        Deque<Frame> frames = new ArrayDeque<>();
        boolean more = enter(paths, null, List.of(paths.start(origin)), frames, visitor);
        while (more && !frames.isEmpty()) {
            if (frames.element().onward().hasNext()) {
                Map.Entry<PartialPath.Step, List<PartialPath>> next =
                        frames.element().onward().next();
                more = enter(paths, next.getKey().forward(), next.getValue(), frames, visitor);
            } else {
                used.remove(frames.pop().last());
            }
        }
        return more;
    }

    private boolean enter(
            PathExtender paths,
            PartialPath.@Nullable Step last,
            List<PartialPath> arrived,
            Deque<Frame> frames,
            Predicate<PartialPath> visitor) {
        if (last != null) {
            used.add(last);
        }
        List<PartialPath> states = new ArrayList<>();
        arrived.forEach(trail -> keep(paths, trail, states));
        Map<PartialPath.Step, List<PartialPath>> onward = new LinkedHashMap<>();
        PartialPath best = null;
        for (int i = 0; i < states.size(); i++) {
            PartialPath trail = states.get(i);
            paths.stay(trail, next -> keep(paths, next, states));
            paths.step(trail, any -> true, next -> {
                PartialPath.Step step = requireNonNull(next.step());
                if (!used.contains(step.forward()) && canArrive(next)) {
                    onward.computeIfAbsent(step, absent -> new ArrayList<>(1)).add(next);
                }
            });
            boolean ends = trail.state().accepts() && (goal == ANY || goal == trail.node());
            best = ends && (best == null || trail.degree() > best.degree()) ? trail : best;
        }
        frames.push(new Frame(last, onward.entrySet().iterator()));
        return best == null || visitor.test(best);
    }

    private void keep(PathExtender paths, PartialPath trail, List<PartialPath> states) {
        if (paths.bound(trail) >= Degrees.TOLERANCE
                && states.stream()
                        .noneMatch(other -> other.state().equals(trail.state()) && other.dominates(trail, false))) {
            spend();
            states.add(trail);
        }
    }

    private boolean canArrive(PartialPath trail) {
        if (goal == ANY) {
            return true;
        }
        RemainingBounds.Bound rest = remaining.of(trail);
        boolean inTime = rest != null && rest.hops <= mostHops - trail.hops();
        cutShort |= rest != null && !inTime;
        return inTime;
    }
}
