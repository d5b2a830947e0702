package org.furql.internal.path;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.PathForm;
import org.furql.internal.score.Degrees;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Cypher's repetition, which never uses one relationship twice. That rule defeats dominance, so this search enumerates,
 * but no more than it must.
 *
 * <p>Without a condition, a breadth-first search settles every node that is at least the lower bound away. For the
 * nearer ones, it tries each trail of exactly that many hops, and goes on breadth-first without the relationships of
 * that trail. With a condition, it tries every trail that can still satisfy it.
 */
public final class Trails implements Finder {
    private static final int ANY_END = -1;

    private final PathForm.Repeat repeat;
    private final @Nullable PathConstraint level;
    private final List<PathForm.Hop> hops;
    private final Span span;
    private final PathGraph graph;
    private final SearchLimits limits;
    private final Int2ObjectMap<Found> found = new Int2ObjectLinkedOpenHashMap<>();
    private int start = -1;

    /** The one end that the search from {@link #start} was for. */
    private int sought;

    private record Found(Trail trail, double degree) {}

    /** The form repeats single hops, perhaps under a condition that reads no DISTANCE. */
    public Trails(PathForm form, Span span, PathGraph graph, SearchLimits limits) {
        this.level = form instanceof PathForm.Conditioned part ? new PathConstraint(part, 0, graph.logic()) : null;
        this.repeat = (PathForm.Repeat) (form instanceof PathForm.Conditioned part ? part.body() : form);
        List<PathForm.Hop> written = form.hops().distinct().toList();
        boolean anyLabel = written.stream().anyMatch(hop -> hop.predicate().isEmpty());
        this.hops = written.stream()
                .filter(hop ->
                        !anyLabel || hop.predicate().map(graph::isDefined).orElse(true))
                .toList();
        this.span = span;
        this.graph = graph;
        this.limits = limits;
    }

    @Override
    public Optional<Set<Edges>> firstEdges() {
        return repeat.min() == 0
                ? Optional.empty()
                : Optional.of(hops.stream().map(this::edges).collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    @Override
    public boolean forEachEnd(int from, DoubleSupplier floor, Visitor visitor) {
        search(from, ANY_END);
        return found.values().stream()
                .allMatch(best -> visitor.visit(best.trail().end(), best.degree()));
    }

    /** A start that is asked about a second end is searched in full. */
    @Override
    public double degree(int from, int end, double floor) {
        search(from, from == start && end != sought ? ANY_END : end);
        return found.containsKey(end) ? found.get(end).degree() : 0;
    }

    @Override
    public Walk walk(int end) {
        return found.get(end).trail().walk(graph);
    }

    @Override
    public List<Verdict> verdicts(int end) {
        return level == null
                ? List.of()
                : List.of(new Verdict(level.part().span(), found.get(end).degree()));
    }

    private void search(int from, int end) {
        if (from == start && (sought == ANY_END || sought == end)) {
            return;
        }
        start = from;
        sought = end;
        found.clear();
        if (repeat.min() > repeat.max()) {
            return;
        }
        Trail empty =
                Trail.at(from, new double[level == null ? 0 : level.resources().size()]);
        if (level == null) {
            reach(empty);
        } else {
            level.open(empty.measures(), from);
            judge(empty, level);
        }
    }

    private void reach(Trail empty) {
        IntSet near = new IntOpenHashSet();
        breadthFirst(empty, trail -> {
            boolean wanted = sought == ANY_END || sought == trail.end();
            if (wanted && trail.hops() >= repeat.min()) {
                found.put(trail.end(), new Found(trail, 1));
            } else if (wanted) {
                near.add(trail.end());
            }
            return sought != trail.end();
        });

        depthFirst(empty, () -> !near.isEmpty(), prefix -> {
            if (prefix.hops() == repeat.min()) {
                breadthFirst(prefix, trail -> {
                    if (near.remove(trail.end())) {
                        found.put(trail.end(), new Found(trail, 1));
                    }
                    return !near.isEmpty();
                });
            }
            return prefix.hops() < repeat.min();
        });
    }

    private void judge(Trail empty, PathConstraint condition) {
        DoubleSupplier toBeat =
                () -> found.containsKey(sought) ? found.get(sought).degree() : 0;
        depthFirst(empty, () -> toBeat.getAsDouble() < 1, trail -> {
            double degree = trail.hops() < repeat.min() ? 0 : condition.close(trail.measures(), Double.NaN);
            Found known = found.get(trail.end());
            if (degree >= Degrees.TOLERANCE
                    && (known == null
                            || degree > known.degree()
                            || (degree == known.degree()
                                    && trail.hops() < known.trail().hops()))) {
                found.put(trail.end(), new Found(trail, degree));
            }
            return trail.hops() < repeat.max() && condition.best(trail.measures()) > toBeat.getAsDouble();
        });
    }

    /** Visits trails while any are wanted, and extends those for which the visitor returns true. */
    private void depthFirst(Trail empty, BooleanSupplier wanted, Predicate<Trail> visitor) {
        Deque<Trail> waiting = new ArrayDeque<>(List.of(empty));
        for (long tried = 0; !waiting.isEmpty() && wanted.getAsBoolean(); tried++) {
            if (tried > limits.budget()) {
                throw limits.trailsExceededAt(span);
            }
            Trail trail = waiting.pop();
            if (visitor.test(trail)) {
                extend(trail, trail, any -> true, waiting::push);
            }
        }
    }

    /** Visits the shortest way on from the prefix to each node, until the visitor returns false. */
    private void breadthFirst(Trail prefix, Predicate<Trail> visitor) {
        IntSet seen = new IntOpenHashSet(new int[] {prefix.end()});
        Deque<Trail> waiting = new ArrayDeque<>(List.of(prefix));
        while (!waiting.isEmpty() && visitor.test(waiting.element())) {
            Trail trail = waiting.remove();
            if (trail.hops() < repeat.max()) {
                extend(trail, prefix, seen::add, waiting::add);
            }
        }
    }

    /** Takes each relationship from the trail's end that {@code used} has left, to the nodes that are admitted. */
    private void extend(Trail trail, Trail used, IntPredicate admitted, Consumer<Trail> next) {
        limits.checkCancelled();
        for (PathForm.Hop hop : hops) {
            edges(hop).from(trail.end(), (predicate, target, strongest) -> {
                int subject = hop.backward() ? target : trail.end();
                int object = hop.backward() ? trail.end() : target;
                int uses = used.uses(subject, predicate, object);
                List<PropertyGraph.Twin> twins = uses == 0 ? null : graph.twins(subject, predicate, object);
                if ((twins == null || uses < twins.size()) && admitted.test(target)) {
                    double degree = twins == null ? strongest : twins.get(uses).degree();
                    double[] measures = level == null
                            ? trail.measures()
                            : level.after(trail.measures().clone(), degree);
                    next.accept(
                            new Trail(trail, predicate, hop.backward(), degree, target, trail.hops() + 1, measures));
                }
            });
        }
    }

    private Edges edges(PathForm.Hop hop) {
        return graph.edges(hop.predicate(), hop.backward());
    }
}
