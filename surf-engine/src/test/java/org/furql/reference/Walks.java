package org.furql.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.FuzzyPath;
import org.furql.internal.parser.syntax.PathExpression;

/**
 * Enumerates the walks that match an expression, from the inside out and between all nodes at once. Of the walks of one
 * {@linkplain Horizon kind} it keeps the best, which loses no degree and makes each repetition end.
 */
final class Walks {
    private static final int MOST_WALKS = 150_000;

    /** One way to take one triple. */
    private record Step(Node predicate, boolean backward, Walk walk, boolean defined) {
        Step(Node predicate, boolean backward, Walk walk) {
            this(predicate, backward, walk, false);
        }
    }

    private record Task(PathExpression path, boolean backward, Horizon horizon) {}

    private final PathConditions conditions;
    private final Norm norm;

    /** What joins degrees, as against strengths. */
    private final Norm chain;

    private final Set<Walk.Place> places = new LinkedHashSet<>();
    private final Set<Node> defined = new HashSet<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<Task, List<Walk>> known = new HashMap<>();

    /** Where DISTANCE is measured: on the walks that match under min, in any logic. */
    private final Walks graph;

    private int enumerated;

    /** The walks of the context's graph. */
    Walks(Context context) {
        this(context, context.norm());
    }

    private Walks(Context context, Norm chain) {
        this.chain = chain;
        conditions = new PathConditions(context);
        norm = context.norm();
        graph = chain == Norm.GOEDEL ? this : new Walks(context, Norm.GOEDEL);
        context.graph().degrees().forEach((triple, degree) -> {
            Walk.Place subject = new Walk.Place(triple.getSubject(), 0);
            Walk.Place object = new Walk.Place(triple.getObject(), 0);
            places.addAll(List.of(subject, object));
            steps.add(new Step(triple.getPredicate(), false, Walk.edge(subject, object, degree)));
            steps.add(new Step(triple.getPredicate(), true, Walk.edge(object, subject, degree)));
        });
        context.definitions().forEach(definition -> defined.add(definition.predicate()));
        defined.forEach(predicate -> context.defined(predicate).orElseThrow().forEach((pair, degree) -> {
            Walk.Place subject = new Walk.Place(pair.getSubject(), 0);
            Walk.Place object = new Walk.Place(pair.getObject(), 0);
            steps.add(new Step(predicate, false, Walk.edge(subject, object, degree), true));
            steps.add(new Step(predicate, true, Walk.edge(object, subject, degree), true));
        }));
    }

    /** The parts of one path through the graph. */
    private Walks(Walks graph, List<Node> nodes, List<FuzzyPath.Edge> edges) {
        this.graph = graph.graph;
        conditions = graph.conditions;
        norm = graph.norm;
        chain = graph.chain;
        Walk.Place at = new Walk.Place(nodes.get(0), 0);
        places.add(at);
        for (FuzzyPath.Edge edge : edges) {
            Walk.Place next = new Walk.Place(nodes.get(at.position() + 1), at.position() + 1);
            places.add(next);
            steps.add(new Step(edge.triple().getPredicate(), edge.backward(), Walk.edge(at, next, edge.degree())));
            at = next;
        }
    }

    /** A best walk for each pair of nodes. */
    List<Walk> best(PathExpression path, boolean backward) {
        return matching(path, backward, Horizon.NONE);
    }

    /** A walk for each triple that a predicate or a negated set matches. */
    List<Walk> edges(PathExpression path, boolean backward) {
        return steps.stream()
                .filter(step -> step.defined()
                        == (path instanceof PathExpression.Link link && defined.contains(link.predicate())))
                .filter(step -> takes(path, step.predicate(), step.backward() != backward))
                .map(Step::walk)
                .toList();
    }

    /** The given path with its degree for the expression, if it matches from end to end. */
    Optional<Walk> along(PathExpression path, List<Node> nodes, List<FuzzyPath.Edge> edges) {
        return new Walks(this, nodes, edges)
                .best(path, false).stream()
                        .filter(walk -> walk.hops() == edges.size())
                        .findFirst();
    }

    /** For each pair of nodes, the best few of all paths that visit no node twice, unless to end where they began. */
    List<Walk> top(PathExpression path, int count) {
        return places.stream()
                .flatMap(start -> simple(path, List.of(start.node()), List.of()))
                .collect(Collectors.groupingBy(Walk::ends))
                .values()
                .stream()
                .flatMap(pair -> pair.stream()
                        .sorted(Comparator.comparingDouble(Walk::degree)
                                .reversed()
                                .thenComparingInt(Walk::hops))
                        .limit(count))
                .toList();
    }

    /** The given path and all that go on from it, where they match. */
    private Stream<Walk> simple(PathExpression path, List<Node> nodes, List<FuzzyPath.Edge> edges) {
        Node last = nodes.get(nodes.size() - 1);
        boolean closed = !edges.isEmpty() && last.equals(nodes.get(0));
        Stream<Walk> longer = steps.stream()
                .filter(step -> !closed
                        && step.walk().from().node().equals(last)
                        && nodes.indexOf(step.walk().to().node()) <= 0)
                .flatMap(step -> {
                    Node next = step.walk().to().node();
                    Triple triple = Triple.create(
                            step.backward() ? next : last, step.predicate(), step.backward() ? last : next);
                    FuzzyPath.Edge edge = new FuzzyPath.Edge(triple, step.walk().strength(), step.backward());
                    return simple(
                            path,
                            Stream.concat(nodes.stream(), Stream.of(next)).toList(),
                            Stream.concat(edges.stream(), Stream.of(edge)).toList());
                });
        return Stream.concat(along(path, nodes, edges).stream(), longer);
    }

    boolean has(Node node) {
        return places.contains(new Walk.Place(node, 0));
    }

    private static boolean takes(PathExpression path, Node predicate, boolean against) {
        if (path instanceof PathExpression.NegatedSet set) {
            List<Node> excluded = against ? set.backward() : set.forward();
            boolean wildcard = set.forward().isEmpty() && set.backward().isEmpty();
            return wildcard ? !against : !excluded.isEmpty() && !excluded.contains(predicate);
        }
        return !against && ((PathExpression.Link) path).predicate().equals(predicate);
    }

    private List<Walk> matching(PathExpression path, boolean backward, Horizon horizon) {
        Task task = new Task(path, backward, horizon);
        List<Walk> walks = known.get(task);
        if (walks == null) {
            walks = bestOfEachKind(candidates(path, backward, horizon), horizon);
            known.put(task, walks);
        }
        return walks;
    }

    private Stream<Walk> candidates(PathExpression path, boolean backward, Horizon horizon) {
        if (path instanceof PathExpression.Inverse inverse) {
            return matching(inverse.path(), !backward, horizon).stream();
        } else if (path instanceof PathExpression.Alternative alternative) {
            return alternative.choices().stream().flatMap(choice -> matching(choice, backward, horizon).stream());
        } else if (path instanceof PathExpression.Sequence sequence) {
            return chained(inOrder(sequence, backward), backward, horizon).stream();
        } else if (path instanceof PathExpression.Repeat repeat) {
            return repeated(repeat, backward, horizon);
        } else if (path instanceof PathExpression.Conditioned conditioned) {
            return conditioned(conditioned, backward, horizon);
        }
        return edges(path, backward).stream();
    }

    /** The steps in the order in which a walk takes them. */
    static List<PathExpression> inOrder(PathExpression.Sequence sequence, boolean backward) {
        List<PathExpression> parts = new ArrayList<>(sequence.steps());
        if (backward) {
            Collections.reverse(parts);
        }
        return parts;
    }

    private List<Walk> chained(List<PathExpression> parts, boolean backward, Horizon horizon) {
        List<Walk> walks = places.stream().map(Walk::empty).toList();
        for (PathExpression part : parts) {
            walks = bestOfEachKind(concatenations(walks, matching(part, backward, horizon), norm, chain), horizon);
        }
        return walks;
    }

    /** A walk that is no better than one of its kind with fewer rounds leads to nothing new. */
    private Stream<Walk> repeated(PathExpression.Repeat repeat, boolean backward, Horizon horizon) {
        List<Walk> once = matching(repeat.path(), backward, horizon);
        Map<Horizon.Kind, Walk> all = new LinkedHashMap<>();
        List<Walk> fresh = improve(
                all, chained(Collections.nCopies(repeat.min(), repeat.path()), backward, horizon).stream(), horizon);
        for (int rounds = repeat.min(); rounds < repeat.max() && !fresh.isEmpty(); rounds++) {
            fresh = improve(all, concatenations(fresh, once, norm, chain), horizon);
        }
        return all.values().stream();
    }

    private Stream<Walk> conditioned(PathExpression.Conditioned conditioned, boolean backward, Horizon horizon) {
        Horizon wider = conditions.widen(horizon, conditioned.condition());
        Map<List<Node>, Double> distances = graph.matching(conditioned.path(), backward, wider).stream()
                .collect(Collectors.toMap(Walk::ends, Walk::length, Math::min));
        return matching(conditioned.path(), backward, wider).stream()
                .map(walk -> walk.and(
                        conditions.degree(conditioned.condition(), measure -> switch (measure) {
                            case LENGTH -> walk.length();
                            case STRENGTH -> walk.strength();
                            case HOPS -> walk.hops();
                            // Only the empty path on a node outside the graph has no entry.
                            case DISTANCE -> distances.getOrDefault(walk.ends(), 0.0);
                        }),
                        chain));
    }

    static Stream<Walk> concatenations(List<Walk> firsts, List<Walk> seconds, Norm norm, Norm chain) {
        Map<Walk.Place, List<Walk>> byStart = seconds.stream().collect(Collectors.groupingBy(Walk::from));
        return firsts.stream()
                .flatMap(first -> byStart.getOrDefault(first.to(), List.of()).stream()
                        .map(second -> first.then(second, norm, chain)));
    }

    private List<Walk> bestOfEachKind(Stream<Walk> walks, Horizon horizon) {
        return improve(new HashMap<>(), walks, horizon);
    }

    /** Adds the walks that beat the best of their kind, and returns those that stay. */
    private List<Walk> improve(Map<Horizon.Kind, Walk> best, Stream<Walk> walks, Horizon horizon) {
        Map<Horizon.Kind, Walk> better = new LinkedHashMap<>();
        walks.filter(walk -> walk.degree() >= Row.TOLERANCE).forEach(walk -> {
            if (++enumerated > (norm == Norm.PRODUCT ? MOST_WALKS / 10 : MOST_WALKS)) {
                throw new NoVerdict("too many walks");
            }
            Horizon.Kind kind = horizon.kindOf(walk);
            Walk rival = best.get(kind);
            if (rival == null || walk.degree() > rival.degree()) {
                best.put(kind, walk);
                better.put(kind, walk);
            }
        });
        return List.copyOf(better.values());
    }
}
