package org.furql.internal.spark.path;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.path.Automaton;
import org.furql.internal.path.Goal;
import org.furql.internal.path.PathConstraint;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.query.ReplicatedPlan;

/**
 * The best paths of a fuzzy regular expression, by the automaton and the dominance of the search on one machine. A
 * label's anchors are the nodes at which its open parts that read DISTANCE began.
 */
final class FuzzyRules implements Rules {
    private final Plan.Path path;
    private final Goal goal;
    private final Logic chain;
    private final double threshold;
    private final ReplicatedPlan replica;
    private final List<Automaton.State> states;
    private final Map<PathForm.Hop, Predicate<SearchEdge>> hops = new HashMap<>();

    /** By state, the move that closes a part which reads DISTANCE. */
    private final Map<Integer, Automaton.Close> waiting = new HashMap<>();

    FuzzyRules(Plan.Path path, PathForm form, Goal goal, double threshold, ReplicatedPlan replica) {
        this.path = path;
        this.goal = goal;
        this.chain = goal.chain(replica.logic());
        this.threshold = threshold;
        this.replica = replica;
        states = new Automaton(form, replica.logic()).states();
        for (Automaton.State state : states) {
            for (Automaton.Move move : state.moves()) {
                if (move instanceof Automaton.Close close && close.level().readsDistance()) {
                    waiting.put(state.number(), close);
                }
            }
        }
    }

    @Override
    public Label first(String origin) {
        return Label.at(origin, goal.first(), new double[0]);
    }

    @Override
    public void follow(Label label, String node, SearchEdge arrow, Consumer<Label> next) {
        for (Automaton.Move move : states.get(label.state()).moves()) {
            if (move instanceof Automaton.Follow follow
                    && hops.computeIfAbsent(follow.hop(), SearchEdge::takenBy).test(arrow)) {
                double[] values = new double[move.target().width()];
                move.target().after(label.values(), arrow.degree(), values);
                String leg = goal == Goal.STRONGEST && path.name().isPresent() ? arrow.leg() : "";
                double score = goal.after(label.score(), arrow.degree());
                offer(
                        label.along(leg, move.target().number(), score, values),
                        path.rules().graded() ? arrow.degree() : 1,
                        next);
            }
        }
    }

    @Override
    public void move(Label label, String node, Consumer<Label> next) {
        for (Automaton.Move move : states.get(label.state()).moves()) {
            if (move instanceof Automaton.Open open) {
                Label inside = moved(label, move);
                open.level().open(inside.values(), 0);
                if (open.level().readsDistance()) {
                    inside = inside.anchored(Stream.concat(Stream.of(node), label.anchors().stream())
                            .toList());
                }
                offer(inside, 1, next);
            } else if (move instanceof Automaton.Close close && !close.level().readsDistance()) {
                offer(moved(label, move), close.level().close(label.values(), Double.NaN), next);
            }
        }
    }

    @Override
    public boolean dominates(Label first, Label second) {
        return first.score() >= second.score()
                && states.get(first.state()).isAsGood(first.values(), 0, second.values(), 0);
    }

    @Override
    public double rank(Label label) {
        return states.get(label.state()).accepts() ? label.score() : NO_MATCH;
    }

    /** A part is numbered by the first state that can close it. */
    @Override
    public OptionalInt awaited(Label label) {
        Automaton.Close close = waiting.get(label.state());
        return close == null
                ? OptionalInt.empty()
                : waiting.entrySet().stream()
                        .filter(other -> other.getValue()
                                .level()
                                .part()
                                .equals(close.level().part()))
                        .mapToInt(Map.Entry::getKey)
                        .min();
    }

    /** The search whose scores are the negated distances of an awaited part. */
    FuzzyRules distances(int part) {
        PathConstraint level = requireNonNull(waiting.get(part)).level();
        return new FuzzyRules(path, level.part().body(), Goal.SHORTEST, -level.horizon(), replica);
    }

    /** Lets a label leave the part that it awaits, which began at its first anchor. */
    void close(Label label, double distance, Consumer<Label> next) {
        Automaton.Close close = requireNonNull(waiting.get(label.state()));
        offer(
                moved(label, close).anchored(label.anchors().stream().skip(1).toList()),
                close.level().close(label.values(), distance),
                next);
    }

    @Override
    public QueryError exceeded() {
        return replica.limits()
                .exceededAt(states.stream()
                        .flatMap(state -> state.levels().stream())
                        .map(level -> level.part().span())
                        .findFirst()
                        .orElse(path.span()));
    }

    private static Label moved(Label label, Automaton.Move move) {
        return label.moved(
                move.target().number(),
                label.score(),
                Arrays.copyOf(label.values(), move.target().width()));
    }

    /** The label has made a move of this degree, which its score does not yet count. */
    private void offer(Label label, double degree, Consumer<Label> next) {
        double bound = states.get(label.state()).bound(degree, label.values(), chain);
        double best = goal.best(label.score(), bound, chain);
        if (bound >= Degrees.TOLERANCE && best >= threshold) {
            next.accept(label.moved(label.state(), Goal.kept(label.score(), degree, best, chain), label.values()));
        }
    }
}
