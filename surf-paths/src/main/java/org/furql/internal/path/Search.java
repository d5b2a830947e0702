package org.furql.internal.path;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.plan.PathForm;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ends of the paths from one node, the best first: a label-setting search (Martins, 1984) over pairs of node
 * and state.
 *
 * <p>A label is a partial path, with a score and a value for each resource of its state. The score is the best degree
 * that the path can still have, so it never rises, and the first label to end at a node is that node's best. A label is
 * dropped where another has at least its score and values that are as good. Without conditions that leaves one for each
 * node and state, in O(e log e) for e edges followed; with them it may leave exponentially many, hence the budget.
 *
 * <p>For DISTANCE the same search runs with the negated length as its score.
 */
final class Search implements Edges.Visitor {
    /** What {@link #next} gives when there is no further end. */
    static final int NONE = Labels.NONE;

    private final Goal goal;
    private final boolean graded;
    private final Logic chain;

    private final double floor;
    private final PathGraph graph;
    private final SearchLimits limits;
    private final Automaton.State[] states;
    private final Passage[][] passages;
    private final Labels labels;
    private final Frontier frontier = new Frontier();
    private final Automaton automaton;
    private final Distances distances;
    private final Ends ended = new Ends();
    private final double[] current;
    private final double[] extended;
    private int label;
    private double score;
    private double taken;
    private @Nullable Passage passage;

    /** A move, with the edges that it follows if it follows any. */
    private record Passage(
            Automaton.Move move,
            Automaton.State target,
            @Nullable Edges edges,
            int[] excluded,
            boolean backward) {}

    /** Paths whose score is below the floor are of no use. */
    Search(PathForm form, Goal goal, double floor, PathGraph graph, SearchLimits limits) {
        this.goal = goal;
        this.graded = graph.isGraded();
        this.chain = goal.chain(graph.logic());
        this.floor = floor;
        this.graph = graph;
        this.limits = limits;
        automaton = new Automaton(form, graph.logic());
        distances = new Distances(graph, limits);
        states = automaton.states().toArray(Automaton.State[]::new);
        Map<Automaton.Move, Passage> known = new HashMap<>();
        passages = Stream.of(states)
                .map(state -> state.moves.stream()
                        .map(move -> known.computeIfAbsent(move, each -> passage(each, graph)))
                        .toArray(Passage[]::new))
                .toArray(Passage[][]::new);
        int width = Stream.of(states)
                .mapToInt(state -> state.resources.length)
                .max()
                .orElse(0);
        labels = new Labels(states.length, width);
        current = new double[width];
        extended = new double[width];
    }

    private static Passage passage(Automaton.Move move, PathGraph graph) {
        if (move instanceof Automaton.Follow follow) {
            PathForm.Hop hop = follow.hop();
            int[] excluded = hop.excluded().stream().mapToInt(graph::id).toArray();
            return new Passage(
                    move, move.target(), graph.edges(hop.predicate(), hop.backward()), excluded, hop.backward());
        }
        return new Passage(move, move.target(), null, new int[0], false);
    }

    /** The edges that a path can begin with, or nothing if it may be empty. */
    Optional<Set<Edges>> firstEdges() {
        return automaton.firstEdges(graph);
    }

    /** Begins anew from the node. */
    void start(int node) {
        labels.clear();
        ended.clear();
        double first = goal.first();
        frontier.reset(first);
        frontier.add(labels.offer(node, states[0], first, current, Labels.NONE), first);
    }

    /** The ends found since the start, which the search goes on adding to. */
    Ends ends() {
        return ended;
    }

    /** No end that is still to be found has a better score. */
    double bestRemaining() {
        return frontier.best();
    }

    /** Searches on until it finds another end whose score reaches the level, and gives its label, or {@link #NONE}. */
    int next(double level) {
        while (frontier.best() >= level) {
            taken = frontier.best();
            label = frontier.take();
            if (labels.isDominated(label)) {
                continue;
            }
            limits.checkCancelled();
            int node = labels.node(label);
            score = labels.score(label);
            labels.copyValues(label, current);
            for (Passage each : passages[labels.state(label)]) {
                take(each, node);
            }
            if (states[labels.state(label)].accepts && ended.add(node, score)) {
                return label;
            }
        }
        return NONE;
    }

    Walk walk(int last) {
        return labels.walk(last, graph::term);
    }

    /** Judges again each conditioned part that the path to the label has closed. */
    List<Finder.Verdict> verdicts(int last) {
        Deque<Finder.Verdict> verdicts = new ArrayDeque<>();
        for (int after = last; labels.previous(after) != NONE; after = labels.previous(after)) {
            int before = labels.previous(after);
            PathConstraint[] open = states[labels.state(before)].levels;
            if (open.length > states[labels.state(after)].levels.length) {
                labels.copyValues(before, current);
                verdicts.addFirst(new Finder.Verdict(
                        open[open.length - 1].part().span(), close(open[open.length - 1], labels.node(before))));
            }
        }
        return List.copyOf(verdicts);
    }

    private double close(PathConstraint level, int node) {
        return distances.close(level, current, node);
    }

    private void take(Passage next, int node) {
        if (next.edges() != null) {
            passage = next;
            next.edges().from(node, this);
        } else if (next.move() instanceof Automaton.Open open) {
            System.arraycopy(current, 0, extended, 0, current.length);
            open.level().open(extended, node);
            offer(node, next.target(), score, 1, extended);
        } else {
            offer(node, next.target(), score, close(((Automaton.Close) next.move()).level(), node), current);
        }
    }

    @Override
    public void visit(int predicate, int target, double degree) {
        Passage next = requireNonNull(passage);
        for (int excluded : next.excluded()) {
            if (excluded == predicate) {
                return;
            }
        }
        Automaton.State state = next.target();
        state.after(current, degree, extended);
        int added = offer(target, state, goal.after(score, degree), graded ? degree : 1, extended);
        if (added != Labels.NONE) {
            labels.setEdge(added, next.backward() ? ~predicate : predicate, degree);
        }
    }

    /** Offers a label after a move of some degree. It waits with the best degree that its open conditions leave it. */
    private int offer(int node, Automaton.State state, double scoreSoFar, double degree, double[] values) {
        double bound = state.bound(degree, values, chain);
        double best = Math.min(taken, goal.best(scoreSoFar, bound, chain));
        if (bound < Degrees.TOLERANCE || best < floor) {
            return Labels.NONE;
        }
        double newScore = Goal.kept(scoreSoFar, degree, best, chain);
        int added = labels.offer(node, state, newScore, values, label);
        if (added != Labels.NONE) {
            frontier.add(added, best);
        }
        if (state.levels.length > 0 && labels.cost() > limits.budget()) {
            throw limits.exceededAt(state.levels[state.levels.length - 1].part().span());
        }
        return added;
    }
}
