package org.furql.internal.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.furql.Interpretation;
import org.furql.internal.engine.Answers;

/** One query's answers under the three interpretations, matched by their terms and not by their text. */
final class Comparison {
    /** A row of one of the results, with its degree in each that has it. */
    record Line(Answers answers, int row, Map<Interpretation, Double> degrees) {
        List<Double> listed() {
            return Arrays.stream(Interpretation.values())
                    .map(each -> degrees.getOrDefault(each, 0.0))
                    .toList();
        }
    }

    /** The n-th row that has these values. Duplicates are matched in their order. */
    private record Key(List<Optional<Node>> values, int occurrence) {}

    private Comparison() {}

    /** The chosen interpretation's answers in their order, and then those that only the others have. */
    static List<Line> of(Map<Interpretation, Answers> results, Interpretation chosen) {
        List<Map.Entry<Interpretation, Answers>> order = new ArrayList<>();
        results.entrySet().forEach(result -> order.add(result.getKey() == chosen ? 0 : order.size(), result));
        Map<Key, Line> lines = new LinkedHashMap<>();
        for (Map.Entry<Interpretation, Answers> result : order) {
            Answers answers = result.getValue();
            Map<List<Optional<Node>>, Integer> seen = new HashMap<>();
            for (int row = 0; row < answers.size(); row++) {
                List<Optional<Node>> values = values(answers, row);
                int first = row;
                Line line = lines.computeIfAbsent(
                        new Key(values, seen.merge(values, 1, Integer::sum)),
                        absent -> new Line(answers, first, new EnumMap<>(Interpretation.class)));
                line.degrees().put(result.getKey(), answers.degree(row));
            }
        }
        return List.copyOf(lines.values());
    }

    private static List<Optional<Node>> values(Answers answers, int row) {
        return IntStream.range(0, answers.columns().size())
                .mapToObj(column -> Optional.ofNullable(answers.held(row, column)))
                .toList();
    }
}
