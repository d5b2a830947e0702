package org.furql.internal.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Orders the edges of a match so that few rows pass between them. A beam search over the orders, which is exhaustive
 * for the handful of edges that most matches have: O(n²) for n edges.
 */
final class OrderEdges {
    /** The share of rows that a filter is taken to let through. */
    private static final double FILTER_PASSES = 0.5;

    private static final int BEAM = 24;

    /** An order, with the rows that it gives and the rows that it touches for each row that comes in. */
    record Order(List<Integer> positions, Set<Var> bound, double rows, double work) {}

    /** An order with one more edge, which is written out only if it makes the beam. */
    private record Candidate(Order before, int next, double rows, double work) {}

    private final List<Edge> edges;
    private final List<Set<Var>> variables;
    private final List<Set<Var>> filters = new ArrayList<>();
    private final Set<Var> reifiers = new HashSet<>();
    private final Statistics.Profile[] profiles;
    private final double[] counts;

    OrderEdges(Plan.Match match, Statistics statistics) {
        edges = match.edges();
        variables = edges.stream().map(Edge::variables).toList();
        edges.forEach(edge -> reifiers.addAll(edge.reifiers()));
        for (Condition filter : match.filters()) {
            Set<Var> reads = Inputs.of(filter).variables();
            reads.retainAll(match.variables());
            filters.add(reads);
        }
        profiles = new Statistics.Profile[edges.size()];
        counts = new double[edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            Triple triple = edges.get(i).triple();
            profiles[i] = statistics.profile(triple.getPredicate());
            boolean open =
                    triple.getSubject().isVariable() && triple.getObject().isVariable();
            counts[i] = open ? profiles[i].triples() : statistics.count(triple);
        }
    }

    Order best(Set<Var> given) {
        int width = Math.max(1, Math.min(BEAM, BEAM * BEAM / edges.size()));
        List<Order> beam = List.of(new Order(List.of(), given, 1, 0));
        for (int placed = 0; placed < edges.size(); placed++) {
            Set<Set<Integer>> seen = new HashSet<>();
            beam = beam.stream()
                    .flatMap(this::candidates)
                    .sorted(Comparator.comparingDouble(candidate -> candidate.work() + candidate.rows()))
                    .map(this::take)
                    .filter(order -> seen.add(Set.copyOf(order.positions())))
                    .limit(width)
                    .toList();
        }
        return beam.get(0);
    }

    private Stream<Candidate> candidates(Order order) {
        Set<Integer> placed = Set.copyOf(order.positions());
        List<Set<Var>> waiting = filters.stream()
                .filter(reads -> !order.bound().containsAll(reads))
                .toList();
        return IntStream.range(0, edges.size())
                .filter(next -> !placed.contains(next) && isReady(next, order.bound()))
                .mapToObj(next -> {
                    double found = order.rows() * matches(next, order.bound());
                    double applied = (double) waiting.stream()
                            .filter(reads -> reads.stream()
                                    .allMatch(each -> variables.get(next).contains(each)
                                            || order.bound().contains(each)))
                            .count();
                    return new Candidate(
                            order, next, found * Math.pow(FILTER_PASSES, applied), order.work() + order.rows() + found);
                });
    }

    private Order take(Candidate candidate) {
        List<Integer> positions = new ArrayList<>(candidate.before().positions());
        positions.add(candidate.next());
        Set<Var> bound = Variables.plus(candidate.before().bound(), variables.get(candidate.next()));
        return new Order(positions, bound, candidate.rows(), candidate.work());
    }

    /** An annotation's own patterns wait for the edge that finds their reifier. */
    private boolean isReady(int position, Set<Var> bound) {
        Node subject = edges.get(position).triple().getSubject();
        return !reifiers.contains(subject) || bound.contains(subject);
    }

    private double matches(int position, Set<Var> bound) {
        Triple triple = edges.get(position).triple();
        Statistics.Profile profile = profiles[position];
        double matches = counts[position];
        if (bound.contains(triple.getSubject())) {
            matches *= profile.perSubject() / Math.max(1, profile.triples());
        }
        if (bound.contains(triple.getObject())) {
            matches *= profile.perObject() / Math.max(1, profile.triples());
        }
        return matches;
    }
}
