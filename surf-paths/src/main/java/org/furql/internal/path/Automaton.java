package org.furql.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.PathForm;
import org.furql.internal.score.Logic;

/**
 * A path form as an automaton without empty moves. A move follows an edge, or opens or closes a conditioned part, so
 * each state lies inside a fixed stack of such parts.
 */
public final class Automaton {
    /** A way from one state to the next. */
    public sealed interface Move {
        State target();
    }

    /** Along an edge. */
    public record Follow(PathForm.Hop hop, State target) implements Move {}

    /** Into a conditioned part. */
    public record Open(PathConstraint level, State target) implements Move {}

    /** Out of one. */
    public record Close(PathConstraint level, State target) implements Move {}

    /** A state, which is not changed once the automaton is built. */
    public static final class State {
        final PathConstraint[] levels;
        final PathResource[] resources;
        final List<Move> moves = new ArrayList<>();
        private final List<State> free = new ArrayList<>();
        boolean accepts;
        int number = -1;

        private State(PathConstraint[] levels) {
            this.levels = levels;
            this.resources = Stream.of(levels)
                    .flatMap(level -> level.resources().stream())
                    .toArray(PathResource[]::new);
        }

        public int number() {
            return number;
        }

        public boolean accepts() {
            return accepts;
        }

        public List<Move> moves() {
            return moves;
        }

        /** The conditioned parts that it lies in, the outermost first. */
        public List<PathConstraint> levels() {
            return List.of(levels);
        }

        /** How many values a path in it carries. */
        public int width() {
            return resources.length;
        }

        /** Sets the values of a path that has come here by an edge. */
        public void after(double[] before, double edgeDegree, double[] values) {
            for (int i = 0; i < resources.length; i++) {
                values[i] = resources[i].after(before[i], edgeDegree);
            }
        }

        /** The degree, lowered to the best that the open conditions can still have. */
        public double bound(double degree, double[] values, Logic chain) {
            double bound = degree;
            for (PathConstraint level : levels) {
                bound = chain.and(bound, level.best(values));
            }
            return bound;
        }

        /** Whether the values from one place on do at least as well as those from another, however both go on. */
        public boolean isAsGood(double[] first, int firstAt, double[] second, int secondAt) {
            for (int i = 0; i < resources.length; i++) {
                if (!resources[i].isAsGood(first[firstAt + i], second[secondAt + i])) {
                    return false;
                }
            }
            return true;
        }

        private State sibling() {
            return new State(levels);
        }
    }

    private final Logic logic;
    private final List<State> states = new ArrayList<>();

    /** Thompson's construction, and then each reachable state takes over the moves that are free from it. */
    public Automaton(PathForm form, Logic logic) {
        this.logic = logic;
        State start = new State(new PathConstraint[0]);
        State end = add(form, start);
        Map<State, List<Move>> closed = new HashMap<>();
        number(start);
        for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            Set<State> closure = closure(state);
            state.accepts = closure.contains(end);
            List<Move> moves =
                    closure.stream().flatMap(each -> each.moves.stream()).toList();
            moves.forEach(move -> number(move.target()));
            closed.put(state, moves);
        }
        closed.forEach((state, moves) -> {
            state.moves.clear();
            state.moves.addAll(moves);
        });
    }

    /** By their numbers. The first is the start. */
    public List<State> states() {
        return states;
    }

    /** The edges that a path can begin with, or nothing if it may be empty. */
    Optional<Set<Edges>> firstEdges(PathGraph graph) {
        Set<Edges> first = new LinkedHashSet<>();
        Set<State> seen = new HashSet<>(Set.of(states.get(0)));
        Deque<State> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            State state = waiting.remove();
            if (state.accepts) {
                return Optional.empty();
            }
            for (Move move : state.moves) {
                if (move instanceof Follow follow) {
                    first.add(graph.edges(follow.hop().predicate(), follow.hop().backward()));
                } else if (seen.add(move.target())) {
                    waiting.add(move.target());
                }
            }
        }
        return Optional.of(first);
    }

    private void number(State state) {
        if (state.number < 0) {
            state.number = states.size();
            states.add(state);
        }
    }

    private static Set<State> closure(State state) {
        Set<State> closure = new LinkedHashSet<>(List.of(state));
        Deque<State> waiting = new ArrayDeque<>(closure);
        while (!waiting.isEmpty()) {
            waiting.remove().free.stream().filter(closure::add).forEach(waiting::add);
        }
        return closure;
    }

    /** Adds the form after a state, and gives the state in which it ends. No move leads back into {@code from}. */
    private State add(PathForm form, State from) {
        if (form instanceof PathForm.Sequence sequence) {
            State at = from;
            for (PathForm step : sequence.steps()) {
                at = add(step, at);
            }
            return at;
        }
        State to = from.sibling();
        if (form instanceof PathForm.Hop hop) {
            from.moves.add(new Follow(hop, to));
        } else if (form instanceof PathForm.Alternative alternative) {
            for (PathForm choice : alternative.choices()) {
                if (choice instanceof PathForm.Hop hop) {
                    from.moves.add(new Follow(hop, to));
                } else {
                    add(choice, from).free.add(to);
                }
            }
        } else if (form instanceof PathForm.Repeat repeat) {
            addRepeat(repeat, from, to);
        } else {
            PathForm.Conditioned part = (PathForm.Conditioned) form;
            PathConstraint level = new PathConstraint(part, from.resources.length, logic);
            State inside = new State(
                    Stream.concat(Stream.of(from.levels), Stream.of(level)).toArray(PathConstraint[]::new));
            from.moves.add(new Open(level, inside));
            add(part.body(), inside).moves.add(new Close(level, to));
        }
        return to;
    }

    private void addRepeat(PathForm.Repeat repeat, State from, State to) {
        if (repeat.min() > repeat.max()) {
            return;
        }
        boolean unbounded = repeat.max() == PathExpression.Repeat.UNBOUNDED;
        int copies = unbounded ? Math.max(1, repeat.min()) : repeat.max();
        State at = from;
        for (int copy = 0; copy < copies; copy++) {
            if (copy >= repeat.min()) {
                at.free.add(to);
            }
            State begin = at.sibling();
            at.free.add(begin);
            at = add(repeat.body(), begin);
            if (unbounded && copy == copies - 1) {
                at.free.add(begin);
            }
        }
        at.free.add(to);
    }
}
