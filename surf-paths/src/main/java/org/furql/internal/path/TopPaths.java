package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Degrees;

/**
 * The k best paths that visit no node twice, by Yen's method (1971) in Lawler's form (1972). The paths that are left
 * are split into branches by where they leave those found so far, and A* searches all branches through one queue.
 *
 * <p>A branch's best walk may repeat a node, if its expression or a condition asks for that. It is then no answer, and
 * its branch is split all the same. Without such walks, k paths of n edges take at most k·n searches; with them the
 * problem is NP-hard, hence the budget.
 */
public final class TopPaths extends PathEnumerator {
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::score)
            .reversed()
            .thenComparingInt(Candidate::hops)
            .thenComparing(Candidate::complete, Comparator.reverseOrder())
            .thenComparingInt(candidate -> -candidate.path().hops())
            .thenComparingLong(Candidate::number);

    private final boolean priced;
    private final boolean mean;
    private final Queue<Candidate> queue = new PriorityQueue<>(BEST_FIRST);
    private long made;
    private int goal;

    /**
     * The paths that begin with some steps, and go on with none of some others.
     *
     * @param mayBeEmpty whether the path of no edges is among them
     * @param visited the nodes of the first steps
     * @param kept by node and state, its partial paths that no other dominates
     */
    private record Branch(
            List<PartialPath.Step> prefix,
            Set<PartialPath.Step> excluded,
            boolean mayBeEmpty,
            IntSet visited,
            Long2ObjectOpenHashMap<List<PartialPath>> kept) {}

    /** A path with the best score that it can come to, and the fewest edges that it then has. */
    private record Candidate(Branch branch, PartialPath path, double score, int hops, boolean complete, long number) {}

    public TopPaths(
            Plan.Path path,
            PathForm form,
            PathGraph graph,
            Function<PathForm.Hop, PricedEdges> prices,
            SearchLimits limits) {
        super(path, form, graph, prices, limits);
        priced = path.rules().pricing().isPresent();
        mean = path.rules().pricing().filter(Pricing::mean).isPresent();
    }

    @Override
    public boolean forEachPath(int start, int end, DoubleSupplier level, Visitor visitor) {
        remaining.aimAt(start);
        goal = start;
        queue.clear();
        renewBudget();
        open(end, List.of(), Set.of(), true);
        for (int wanted = path.rules().choice().count(); wanted > 0 && !queue.isEmpty(); ) {
            Candidate best = queue.remove();
            if (!priced && best.score() < level.getAsDouble() - Degrees.TOLERANCE / 2) {
                break;
            } else if (!best.complete()) {
                expand(best.branch(), best.path());
                continue;
            } else if (best.branch().kept().isEmpty()) {
                continue;
            }
            List<PartialPath.Step> steps = best.path().steps();
            int simple = simpleSteps(steps);
            if (simple == steps.size()) {
                wanted--;
                show(best.path(), true);
                if (!visitor.visit(end, best.path().degree())) {
                    return false;
                }
            }
            if (wanted > 0) {
                split(end, best.branch(), steps, simple);
            }
        }
        return true;
    }

    /** How many steps come before the first that repeats a node, or a relationship where that is ruled out. */
    private int simpleSteps(List<PartialPath.Step> steps) {
        IntSet seen = new IntOpenHashSet();
        int simple = 0;
        while (simple < steps.size() && seen.add(steps.get(simple).to())) {
            simple++;
        }
        boolean turnsBack = path.rules().trails()
                && steps.size() == 2
                && steps.get(0).forward().equals(steps.get(1).forward());
        return turnsBack ? 1 : simple;
    }

    /** Closes the branch, and opens one for each place at which a path can leave its best walk. */
    private void split(int origin, Branch branch, List<PartialPath.Step> steps, int simple) {
        branch.kept().clear();
        if (steps.isEmpty()) {
            open(origin, steps, branch.excluded(), false);
        }
        for (int kept = branch.prefix().size(); kept <= simple && kept < steps.size(); kept++) {
            boolean first = kept == branch.prefix().size();
            Set<PartialPath.Step> excluded = new HashSet<>(first ? branch.excluded() : Set.of());
            excluded.add(steps.get(kept));
            open(origin, steps.subList(0, kept), excluded, first && branch.mayBeEmpty());
        }
    }

    private void open(int origin, List<PartialPath.Step> prefix, Set<PartialPath.Step> excluded, boolean mayBeEmpty) {
        IntSet visited = new IntOpenHashSet(
                prefix.stream().mapToInt(PartialPath.Step::to).toArray());
        visited.add(origin);
        offer(
                new Branch(prefix, excluded, mayBeEmpty, visited, new Long2ObjectOpenHashMap<>()),
                backward.start(origin));
    }

    private void expand(Branch branch, PartialPath partial) {
        if (!branch.kept().getOrDefault(place(partial), List.of()).contains(partial)) {
            return;
        }
        int hops = partial.hops();
        boolean arrived = partial.node() == goal && (hops > 0 || branch.mayBeEmpty());
        if (arrived && partial.state().accepts()) {
            double score =
                    priced ? -partial.cost().index() / (mean ? Math.max(1, partial.counted()) : 1) : partial.degree();
            queue.add(new Candidate(branch, partial, RemainingBounds.rounded(score), hops, true, made++));
        }
        backward.stay(partial, next -> offer(branch, next));
        if (hops < branch.prefix().size()) {
            PartialPath.Step given = branch.prefix().get(hops);
            backward.step(partial, node -> node == given.to(), next -> {
                if (given.equals(next.step())) {
                    offer(branch, next);
                }
            });
        } else if (hops == 0 || !arrived) {
            backward.step(partial, node -> node == goal || !branch.visited().contains(node), next -> {
                if (!branch.excluded().contains(next.step())) {
                    offer(branch, next);
                }
            });
        }
    }

    private void offer(Branch branch, PartialPath partial) {
        double bound = backward.bound(partial);
        double best = Double.NEGATIVE_INFINITY;
        int fewest = 0;
        for (RemainingBounds.Bound rest = remaining.of(partial); rest != null; rest = rest.next) {
            double score = RemainingBounds.rounded(
                    priced
                            ? (rest.score - partial.cost().index()) / mostCounted(partial)
                            : graph.logic().and(bound, rest.score));
            if (rest.hops <= backward.maxHops() - partial.hops()
                    && (score > best || (score == best && rest.hops < fewest))) {
                best = score;
                fewest = rest.hops;
            }
        }
        if (best >= (priced ? -Double.MAX_VALUE : Degrees.TOLERANCE) && keep(branch, partial)) {
            spend();
            queue.add(new Candidate(branch, partial, best, partial.hops() + (mean ? 0 : fewest), false, made++));
        }
    }

    /** What its sum can at most be divided by. A mean's path is bounded, or else passes no state twice. */
    private int mostCounted(PartialPath partial) {
        int toCome = backward.maxHops() < Integer.MAX_VALUE
                ? backward.maxHops() - partial.hops()
                : backward.automaton().states().size();
        return mean ? Math.max(1, partial.counted() + toCome) : 1;
    }

    private boolean keep(Branch branch, PartialPath partial) {
        List<PartialPath> rivals = branch.kept().computeIfAbsent(place(partial), absent -> new ArrayList<>(1));
        for (PartialPath rival : rivals) {
            if (rival.dominates(partial, mean)) {
                return false;
            }
        }
        rivals.removeIf(rival -> partial.dominates(rival, mean));
        return rivals.add(partial);
    }

    /** A path that has not left its origin is no rival of one that has come back to it. */
    private static long place(PartialPath partial) {
        return ((long) (partial.hops() == 0 ? -1 : partial.node()) << Integer.SIZE)
                | partial.state().number();
    }
}
