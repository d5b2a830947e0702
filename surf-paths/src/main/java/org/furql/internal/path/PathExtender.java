package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.walk.Walk;

/** Extends partial paths move by move, for the searches that tell each sequence of edges from the others. */
final class PathExtender {
    private static final Trapezoid FREE = Trapezoid.at(0);

    private final PathRules rules;
    private final PathGraph graph;
    private final Function<PathForm.Hop, PricedEdges> prices;
    private final Map<PathForm.Hop, PricedEdges> edges = new HashMap<>();
    private final Automaton automaton;
    private final Distances distances;
    private final int maxHops;
    private final int width;

    /** The function is asked only where the rules have a pricing. */
    PathExtender(
            PathForm form,
            PathRules rules,
            PathGraph graph,
            Function<PathForm.Hop, PricedEdges> prices,
            SearchLimits limits) {
        this.rules = rules;
        this.graph = graph;
        this.prices = prices;
        // Counting the hops spares the automaton a state for each.
        Optional<PathForm.Repeat> range = form instanceof PathForm.Repeat repeat && isOneEdge(repeat.body())
                ? Optional.of(repeat)
                : Optional.empty();
        automaton = new Automaton(
                range.<PathForm>map(repeat ->
                                new PathForm.Repeat(repeat.body(), repeat.min(), PathExpression.Repeat.UNBOUNDED))
                        .orElse(form),
                graph.logic());
        maxHops = Math.min(
                range.map(PathForm.Repeat::max).orElse(Integer.MAX_VALUE),
                rules.pricing()
                        .map(pricing -> pricing.maxHops().orElse(Integer.MAX_VALUE))
                        .orElse(Integer.MAX_VALUE));
        distances = new Distances(graph, limits);
        width = automaton.states().stream()
                .mapToInt(Automaton.State::width)
                .max()
                .orElse(0);
    }

    private static boolean isOneEdge(PathForm form) {
        return form instanceof PathForm.Hop
                || (form instanceof PathForm.Alternative any
                        && any.choices().stream().allMatch(PathExtender::isOneEdge));
    }

    Automaton automaton() {
        return automaton;
    }

    /** {@link Integer#MAX_VALUE} where nothing but the automaton bounds them. */
    int maxHops() {
        return maxHops;
    }

    PartialPath start(int node) {
        return new PartialPath(null, null, null, node, automaton.states().get(0), 0, 1, new double[width], FREE, 0);
    }

    /** The best degree that its open conditions leave it. */
    double bound(PartialPath path) {
        return path.state().bound(path.degree(), path.values(), graph.logic());
    }

    /** What an edge makes of a path's degree. */
    double after(double degree, double ofEdge) {
        return weighsEdges() ? graph.logic().and(degree, ofEdge) : degree;
    }

    boolean weighsEdges() {
        return rules.graded() && rules.pricing().isEmpty();
    }

    /** Gives the paths that open or close a conditioned part where this one stands. */
    void stay(PartialPath path, Consumer<PartialPath> next) {
        for (Automaton.Move move : path.state().moves()) {
            double[] values = move instanceof Automaton.Open ? path.values().clone() : path.values();
            Finder.Verdict verdict = null;
            if (move instanceof Automaton.Open open) {
                open.level().open(values, path.node());
            } else if (move instanceof Automaton.Close close) {
                verdict = new Finder.Verdict(
                        close.level().part().span(), distances.close(close.level(), values, path.node()));
            } else {
                continue;
            }
            next.accept(new PartialPath(
                    path,
                    null,
                    verdict,
                    path.node(),
                    move.target(),
                    path.hops(),
                    graph.logic().and(path.degree(), verdict == null ? 1 : verdict.degree()),
                    values,
                    path.cost(),
                    path.counted()));
        }
    }

    /** Gives the paths that go one edge further, to a node that is admitted. */
    void step(PartialPath path, IntPredicate admitted, Consumer<PartialPath> next) {
        for (Automaton.Move move : path.state().moves()) {
            if (move instanceof Automaton.Follow follow && path.hops() < maxHops) {
                edges(follow.hop()).from(path.node(), (predicate, target, degree, cost) -> {
                    if (admitted.test(target)) {
                        // A loop is the same edge in either direction.
                        boolean backward = follow.hop().backward() && target != path.node();
                        eachTwin(
                                new PartialPath.Step(
                                        path.node(), predicate, backward, target, degree, Optional.empty()),
                                step -> next.accept(along(path, follow, step, cost)));
                    }
                });
            }
        }
    }

    private void eachTwin(PartialPath.Step edge, Consumer<PartialPath.Step> next) {
        if (rules.graded()) {
            next.accept(edge);
            return;
        }
        PartialPath.Step triple = edge.forward();
        for (PropertyGraph.Twin twin : graph.twins(triple.from(), triple.predicate(), triple.to())) {
            next.accept(new PartialPath.Step(
                    edge.from(),
                    edge.predicate(),
                    edge.backward(),
                    edge.to(),
                    twin.degree(),
                    Optional.of(twin.reifier())));
        }
    }

    private PartialPath along(PartialPath path, Automaton.Follow move, PartialPath.Step step, Trapezoid cost) {
        double[] values = width == 0 ? path.values() : path.values().clone();
        move.target().after(path.values(), step.degree(), values);
        boolean counts = rules.pricing().isPresent() && rules.pricing().get().counts(move.hop());
        return new PartialPath(
                path,
                step,
                null,
                step.to(),
                move.target(),
                path.hops() + 1,
                after(path.degree(), step.degree()),
                values,
                counts ? path.cost().plus(cost) : path.cost(),
                path.counted() + (counts ? 1 : 0));
    }

    /** Those that the hop follows, which are free unless the path is a cheapest one. */
    PricedEdges edges(PathForm.Hop hop) {
        return edges.computeIfAbsent(hop, rules.pricing().isPresent() ? prices : this::free);
    }

    private PricedEdges free(PathForm.Hop hop) {
        Edges all = graph.edges(hop.predicate(), hop.backward());
        IntSet excluded =
                new IntOpenHashSet(hop.excluded().stream().mapToInt(graph::id).toArray());
        return (node, visitor) -> all.from(node, (predicate, target, degree) -> {
            if (excluded.isEmpty() || !excluded.contains(predicate)) {
                visitor.visit(predicate, target, degree, FREE);
            }
        });
    }

    Walk walk(PartialPath path) {
        List<PartialPath.Step> steps = path.steps();
        return new Walk(
                graph.term(steps.isEmpty() ? path.node() : steps.get(0).from()),
                steps.stream()
                        .map(step -> new Walk.Leg(
                                graph.term(step.predicate()),
                                step.backward(),
                                step.degree(),
                                graph.term(step.to()),
                                step.twin()))
                        .toList(),
                rules.pricing().map(pricing -> path.cost().dividedBy(pricing.divisor(path.counted()))));
    }
}
