package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.estimate.Estimator;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/**
 * Orders the edges of a match so that few rows pass between them. A beam search over the orders, which is exhaustive
 * for the handful of edges that most matches have: O(n²) steps for n edges.
 */
final class OrderEdges {
    private static final int BEAM = 24;

    /** Below this fan-out, to walk one list and look the others up is as quick as to intersect them. */
    private static final double LEAST_INTERSECTED = 1.5;

    private final List<Edge> edges;
    private final List<Condition> filters;
    private final List<Dependencies> filterInputs;
    private final Set<Var> variables;
    private final Set<Var> reifiers = new HashSet<>();
    private final Estimator estimator;
    private final Demand demand;
    private final boolean intersects;

    /** Steps, each of one edge or of several that are intersected, and the rows after them. */
    private record Order(List<List<Edge>> steps, BitSet placed, Estimate rows) {
        double score() {
            return rows.cost() + rows.rows();
        }
    }

    OrderEdges(Plan.Match match, Estimator estimator, Demand demand, boolean intersects) {
        this.edges = match.edges();
        this.filters = match.filters();
        this.filterInputs = filters.stream().map(Dependencies::of).toList();
        this.variables = match.variables();
        this.estimator = estimator;
        this.demand = demand;
        this.intersects = intersects;
        edges.forEach(edge -> reifiers.addAll(edge.reifiers()));
    }

    List<List<Edge>> best(Estimate start) {
        if (edges.size() == 1) {
            return List.of(edges);
        }
        int width = Math.max(1, Math.min(BEAM, BEAM * BEAM / edges.size() / (1 + edges.size() / BEAM)));
        List<Map<BitSet, Order>> byPlaced = new ArrayList<>();
        IntStream.rangeClosed(0, edges.size()).forEach(placed -> byPlaced.add(new LinkedHashMap<>()));
        byPlaced.get(0).put(new BitSet(), new Order(List.of(), new BitSet(), start.keeping(variables::contains)));
        for (Map<BitSet, Order> orders : byPlaced.subList(0, edges.size())) {
            for (Order order : orders.values().stream()
                    .sorted(Comparator.comparingDouble(Order::score))
                    .limit(width)
                    .toList()) {
                candidates(order)
                        .mapToObj(next -> extended(order, next))
                        .forEach(longer -> byPlaced.get(longer.placed().cardinality())
                                .merge(
                                        longer.placed(),
                                        longer,
                                        (known, other) -> other.score() < known.score() ? other : known));
            }
            orders.clear();
        }
        return byPlaced.get(edges.size()).values().iterator().next().steps();
    }

    /** An annotation's own patterns wait for the edge that finds their reifier. */
    private IntStream candidates(Order order) {
        int[] left = IntStream.range(0, edges.size())
                .filter(next -> !order.placed().get(next))
                .toArray();
        IntPredicate isReady = next -> {
            Node subject = edges.get(next).triple().getSubject();
            return !reifiers.contains(subject) || order.rows().binds(subject);
        };
        // Named reifiers can wait for each other.
        IntStream ready = IntStream.of(left).filter(IntStream.of(left).anyMatch(isReady) ? isReady : any -> true);
        return edges.size() <= BEAM
                ? ready
                : ready.boxed()
                        .sorted(Comparator.comparingDouble(next -> estimator.fanOut(order.rows(), edges.get(next))))
                        .limit(2)
                        .mapToInt(next -> next);
    }

    private Order extended(Order order, int next) {
        Estimate before = order.rows();
        int[] positions = withPartners(order, next);
        List<Edge> step = IntStream.of(positions).mapToObj(edges::get).toList();
        Estimate after = step.size() == 1 ? afterOne(order, step.get(0)) : estimator.afterIntersection(before, step);
        for (int i = 0; i < filters.size(); i++) {
            Dependencies inputs = filterInputs.get(i);
            if (PlanFilters.isReady(inputs, after, variables) && !PlanFilters.isReady(inputs, before, variables)) {
                after = estimator.after(after, filters.get(i));
            }
        }
        BitSet placed = (BitSet) order.placed().clone();
        IntStream.of(positions).forEach(placed::set);
        List<List<Edge>> steps = new ArrayList<>(order.steps());
        steps.add(step);
        return new Order(steps, placed, after);
    }

    /**
     * Once no further variable matters, a cached semi-join reads each triple about once, however many rows lead to it.
     */
    private Estimate afterOne(Order order, Edge edge) {
        Estimate before = order.rows();
        Estimate after = estimator.after(before, edge);
        double most = Math.max(before.rows(), estimator.count(edge));
        return after.rows() > most && demand.isMetBy(before, variables) && hangsOnOneVariable(order, edge)
                ? new Estimate(most, before.cost() + before.rows() + most, after.bound())
                : after;
    }

    /** Whether the edge has a bound variable, and all that it leads to reads no other. */
    private boolean hangsOnOneVariable(Order order, Edge edge) {
        Set<Var> bound = order.rows().bound().keySet();
        List<Edge> left = Stream.concat(
                        Stream.of(edge),
                        IntStream.range(0, edges.size())
                                .filter(other -> !order.placed().get(other))
                                .mapToObj(edges::get))
                .toList();
        Set<Var> linked = MatchGraph.variables(
                MatchGraph.components(left, filters, bound, false).get(0));
        Set<Var> read = new HashSet<>(linked);
        linked.removeAll(bound);
        filterInputs.stream()
                .map(Dependencies::variables)
                .filter(own -> !Collections.disjoint(own, linked))
                .forEach(read::addAll);
        read.removeAll(linked);
        return read.size() == 1 && edge.variables().containsAll(read);
    }

    /** The edge, and those that close a cycle at the variable that it binds. */
    private int[] withPartners(Order order, int next) {
        Optional<Node> reached = reachedBy(edges.get(next), order.rows());
        if (!intersects || reached.isEmpty()) {
            return new int[] {next};
        }
        int[] all = IntStream.range(0, edges.size())
                .filter(other -> !order.placed().get(other)
                        && reachedBy(edges.get(other), order.rows()).equals(reached))
                .toArray();
        return all.length > 1
                        && IntStream.of(all)
                                .allMatch(
                                        other -> estimator.fanOut(order.rows(), edges.get(other)) >= LEAST_INTERSECTED)
                ? all
                : new int[] {next};
    }

    /** The free end of an edge whose other end is a bound variable. */
    private static Optional<Node> reachedBy(Edge edge, Estimate rows) {
        Node subject = edge.triple().getSubject();
        Node object = edge.triple().getObject();
        boolean plain = edge.triple().getPredicate().isURI() && subject.isVariable() && object.isVariable();
        return plain && rows.binds(subject) != rows.binds(object)
                ? Optional.of(rows.binds(subject) ? object : subject)
                : Optional.empty();
    }
}
