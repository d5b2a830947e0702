package org.furql.internal.spark.path;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The labels at one node that no other dominates. */
record ParetoSet(String node, List<Label> labels) implements Serializable {
    /** Those that have been kept since a round, that one included. */
    Stream<Label> since(int round) {
        return labels.stream().filter(label -> label.round() >= round);
    }

    /** For each origin that has a matching path to here, a best one. */
    Collection<Label> best(Rules rules) {
        Comparator<Label> order =
                Comparator.comparingDouble(rules::rank).reversed().thenComparing(Label.PREFERENCE);
        return labels.stream()
                .filter(label -> rules.rank(label) != Rules.NO_MATCH)
                .collect(Collectors.toMap(Label::origin, label -> label, BinaryOperator.minBy(order)))
                .values();
    }

    /** The origin of each label that is not the only one of its origin in its state. Those count against the budget. */
    Stream<String> surplus() {
        if (labels.size() == 1) {
            return Stream.empty();
        }
        Set<List<Object>> seen = new HashSet<>();
        return labels.stream()
                .filter(label -> !seen.add(List.of(label.origin(), label.state())))
                .map(Label::origin);
    }
}
