package org.furql.internal.spark.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One round at one node: the labels that it holds against those that arrive, in whatever order they do. */
final class LabelMerge {
    /** So many comparisons count as one label against the budget, as on one machine. */
    private static final int COMPARISONS_PER_LABEL = 512;

    private record Kind(String origin, int state, List<String> anchors) {
        static Kind of(Label label) {
            return new Kind(label.origin(), label.state(), label.anchors());
        }
    }

    private final String node;
    private final Rules rules;
    private final int round;
    private final long budget;
    private final Map<Kind, List<Label>> rivals = new LinkedHashMap<>();
    private final Map<String, Long> comparisons = new HashMap<>();

    LabelMerge(ParetoSet held, Rules rules, int round, long budget) {
        this.node = held.node();
        this.rules = rules;
        this.round = round;
        this.budget = budget;
        held.labels().forEach(label -> rivalsOf(label).add(label));
    }

    /** Keeps the label unless another dominates it, and drops those that it dominates. */
    Optional<Label> offer(Label label) {
        List<Label> kept = rivalsOf(label);
        if (kept.size() > 1
                && comparisons.merge(label.origin(), (long) kept.size(), Long::sum) / COMPARISONS_PER_LABEL > budget) {
            throw rules.exceeded();
        }
        if (kept.stream().anyMatch(other -> rules.dominates(other, label) && !yields(other, label))) {
            return Optional.empty();
        }
        Label winner = label.keptIn(round);
        kept.removeIf(other -> rules.dominates(label, other));
        kept.add(winner);
        return Optional.of(winner);
    }

    /** Lets the new labels make the moves that follow no edge, and gives all that are left. */
    ParetoSet finish() {
        Deque<Label> waiting =
                new ArrayDeque<>(holding().since(round).sorted(Label.PREFERENCE).toList());
        while (!waiting.isEmpty()) {
            rules.move(waiting.remove(), node, next -> offer(next).ifPresent(waiting::add));
        }
        return holding();
    }

    private boolean yields(Label kept, Label arriving) {
        return kept.round() == round && rules.dominates(arriving, kept) && Label.PREFERENCE.compare(arriving, kept) < 0;
    }

    private List<Label> rivalsOf(Label label) {
        return rivals.computeIfAbsent(Kind.of(label), absent -> new ArrayList<>(1));
    }

    private ParetoSet holding() {
        return new ParetoSet(
                node, rivals.values().stream().flatMap(List::stream).toList());
    }
}
