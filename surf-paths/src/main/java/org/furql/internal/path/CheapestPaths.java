package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.walk.Measures;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest paths of one form: Dijkstra's search over nodes and states.
 *
 * <p>The best mean need not start with a best mean, so for MEAN the paths of each number of counted steps are kept
 * apart, and an end is known only when the search is over. Under MAXHOPS a dearer path is kept while it is shorter.
 */
public final class CheapestPaths implements Finder {
    private final Pricing pricing;
    private final Span span;
    private final PathGraph graph;
    private final SearchLimits limits;
    private final Automaton automaton;
    private final List<Automaton.State> states;
    private final List<List<Passage>> passages;
    private final Frontier frontier = new Frontier();
    private final List<Label> labels = new ArrayList<>();
    private Long2DoubleOpenHashMap leastSums = new Long2DoubleOpenHashMap();

    /** Under MAXHOPS, the hops of the path that has the least sum. */
    private Long2IntOpenHashMap hopsOfCheapest = new Long2IntOpenHashMap();

    private Long2IntOpenHashMap fewestHops = new Long2IntOpenHashMap();
    private Int2ObjectMap<Label> ends = new Int2ObjectLinkedOpenHashMap<>();
    private int start = -1;

    private record Passage(PathForm.Hop hop, int target, boolean counts, PricedEdges edges) {}

    /**
     * A partial path, as its last edge and the path before that. The cost and the measures are those of the whole, and
     * the sum is that of its steps' indexes.
     */
    private record Label(
            @Nullable Label before,
            int predicate,
            boolean backward,
            double degree,
            Trapezoid cost,
            double length,
            double strength,
            int node,
            int state,
            int hops,
            int counted,
            double sum) {
        double mean() {
            return counted == 0 ? 0 : sum / counted;
        }
    }

    public CheapestPaths(
            Plan.Path path,
            PathForm form,
            PathGraph graph,
            Function<PathForm.Hop, PricedEdges> prices,
            SearchLimits limits) {
        this.pricing = path.rules().pricing().orElseThrow();
        this.span = path.span();
        this.graph = graph;
        this.limits = limits;
        automaton = new Automaton(form, graph.logic());
        states = automaton.states();
        Map<PathForm.Hop, PricedEdges> known = new HashMap<>();
        passages = states.stream()
                .map(state -> state.moves.stream()
                        .map(move -> {
                            PathForm.Hop hop = ((Automaton.Follow) move).hop();
                            return new Passage(
                                    hop, move.target().number, pricing.counts(hop), known.computeIfAbsent(hop, prices));
                        })
                        .toList())
                .toList();
    }

    @Override
    public Optional<Set<Edges>> firstEdges() {
        return automaton.firstEdges(graph);
    }

    @Override
    public boolean forEachEnd(int from, DoubleSupplier level, Visitor visitor) {
        search(from, -1);
        return ends.values().stream().allMatch(end -> visitor.visit(end.node(), 1));
    }

    @Override
    public double degree(int from, int end, double level) {
        search(from, end);
        return ends.containsKey(end) ? 1 : 0;
    }

    @Override
    public Walk walk(int end) {
        Label last = ends.get(end);
        Walk.Leg[] legs = new Walk.Leg[last.hops()];

        for (Label leg = last; leg.before() != null; leg = leg.before()) {
            legs[leg.hops() - 1] =
                    new Walk.Leg(graph.term(leg.predicate()), leg.backward(), leg.degree(), graph.term(leg.node()));
        }
        return new Walk(graph.term(start), List.of(legs), cost(last));
    }

    @Override
    public Measures measures(int end, Logic logic) {
        Label last = ends.get(end);
        return new Measures(last.length(), last.strength(), last.hops(), cost(last));
    }

    private Optional<Trapezoid> cost(Label last) {
        return Optional.of(last.cost().dividedBy(pricing.divisor(last.counted())));
    }

    @Override
    public List<Verdict> verdicts(int end) {
        return List.of();
    }

    /** Goes on from where the last search stopped, if that had the same start. */
    private void search(int from, int sought) {
        if (from != start) {
            begin(from);
        }
        while (frontier.best() != Double.NEGATIVE_INFINITY
                && (sought < 0 || pricing.mean() || !ends.containsKey(sought))) {
            limits.checkCancelled();
            Label label = labels.get(frontier.take());
            if (isWorthExtending(label)) {
                passages.get(label.state()).forEach(passage -> extend(label, passage));
                Label rival = ends.get(label.node());
                if (states.get(label.state()).accepts
                        && (rival == null || (pricing.mean() && label.mean() < rival.mean()))) {
                    ends.put(label.node(), label);
                }
            }
        }
    }

    /** The tables are new, since clearing a large one for each small search would take longer. */
    private void begin(int from) {
        start = from;
        labels.clear();
        leastSums = new Long2DoubleOpenHashMap();
        leastSums.defaultReturnValue(Double.POSITIVE_INFINITY);
        hopsOfCheapest = new Long2IntOpenHashMap();
        fewestHops = new Long2IntOpenHashMap();
        ends = new Int2ObjectLinkedOpenHashMap<>();
        frontier.reset(0);
        leastSums.put(key(from, 0, 0), 0);
        add(new Label(null, 0, false, 1, Trapezoid.at(0), 0, 1, from, 0, 0, 0, 0));
    }

    private boolean isWorthExtending(Label label) {
        long key = key(label.node(), label.state(), label.counted());
        if (pricing.maxHops().isEmpty()) {
            return leastSums.get(key) == label.sum();
        }
        boolean shorter = label.hops() < fewestHops.getOrDefault(key, Integer.MAX_VALUE);
        if (shorter) {
            fewestHops.put(key, label.hops());
        }
        return shorter;
    }

    private void extend(Label label, Passage passage) {
        int hops = label.hops() + 1;
        int counted = label.counted() + (passage.counts() ? 1 : 0);
        if (hops <= pricing.maxHops().orElse(Integer.MAX_VALUE)) {
            passage.edges().from(label.node(), (predicate, target, degree, cost) -> {
                double sum = label.sum() + cost.index();
                if (isWorthKeeping(key(target, passage.target(), counted), sum, hops)) {
                    add(new Label(
                            label,
                            predicate,
                            passage.hop().backward(),
                            degree,
                            label.cost().plus(cost),
                            label.length() + 1 / degree,
                            graph.logic().and(label.strength(), degree),
                            target,
                            passage.target(),
                            hops,
                            counted,
                            sum));
                }
            });
        }
    }

    private boolean isWorthKeeping(long key, double sum, int hops) {
        boolean bounded = pricing.maxHops().isPresent();
        if (sum >= leastSums.get(key)) {
            return bounded && hops < hopsOfCheapest.get(key);
        }
        leastSums.put(key, sum);
        if (bounded) {
            hopsOfCheapest.put(key, hops);
        }
        return true;
    }

    private void add(Label label) {
        frontier.add(labels.size(), -label.sum());
        labels.add(label);
        if (labels.size() > limits.budget()
                && (pricing.mean() || pricing.maxHops().isPresent())) {
            throw limits.cheapestExceededAt(span);
        }
    }

    /** The limits on a path's size and on MAXHOPS keep states and counts within 16 bits. */
    private long key(int node, int state, int counted) {
        return ((long) node << Integer.SIZE) | ((long) state << Short.SIZE) | (pricing.mean() ? counted : 0);
    }
}
