package org.furql.internal.workbench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.Interpretation;
import org.furql.internal.engine.Answers;

/** One query's answers, each with its degree under all three interpretations. */
final class InterpretationComparison {
    /** The n-th row that has these values. Duplicates are matched in their order. */
    private record Key(List<Optional<Node>> values, int occurrence) {}

    /**
     * A row of one of the results.
     *
     * @param hidden the number of columns before the query's own
     */
    record Line(Answers answers, int row, int hidden, List<Double> degrees) {}

    private final Map<Interpretation, List<Key>> keys = new EnumMap<>(Interpretation.class);
    private final Map<Key, double[]> degrees = new HashMap<>();

    private InterpretationComparison(Map<Interpretation, Unsliced> results) {
        results.forEach((interpretation, result) -> {
            Map<List<Optional<Node>>, Integer> seen = new HashMap<>();
            List<Key> own = new ArrayList<>();
            int place = List.of(Interpretation.values()).indexOf(interpretation);
            for (int row = 0; row < result.rows().size(); row++) {
                List<Optional<Node>> values = result.identity(row);
                own.add(new Key(values, seen.merge(values, 1, Integer::sum)));
                degrees.computeIfAbsent(own.get(row), absent -> new double[results.size()])[place] =
                        result.rows().degree(row);
            }
            keys.put(interpretation, own);
        });
    }

    /**
     * The answers in their order, and then those that only the other interpretations give. None where chance has a say
     * in the rows, so that they cannot be matched.
     */
    static List<Line> of(Answers own, Interpretation chosen, Map<Interpretation, Unsliced> results) {
        InterpretationComparison comparison = new InterpretationComparison(results);
        Unsliced all = requireNonNull(results.get(chosen));
        Map<List<Object>, Deque<Key>> alike = new HashMap<>();
        for (int row = 0; row < all.rows().size(); row++) {
            alike.computeIfAbsent(all.appearance(row), absent -> new ArrayDeque<>(1))
                    .add(comparison.key(chosen, row));
        }
        Map<Key, Line> lines = new LinkedHashMap<>();
        for (int row = 0; row < own.size(); row++) {
            Deque<Key> candidates = alike.get(all.appearance(own, row));
            if (candidates == null || candidates.isEmpty()) {
                return List.of();
            }
            Key key = candidates.remove();
            lines.put(key, new Line(own, row, 0, comparison.degrees(key)));
        }
        results.forEach((other, result) -> result.slice()
                .filter(row -> other != chosen)
                .forEach(row -> lines.computeIfAbsent(
                        comparison.key(other, row),
                        key -> new Line(result.rows(), row, result.hidden(), comparison.degrees(key)))));
        return List.copyOf(lines.values());
    }

    private Key key(Interpretation interpretation, int row) {
        return requireNonNull(keys.get(interpretation)).get(row);
    }

    private List<Double> degrees(Key key) {
        return Arrays.stream(degrees.get(key)).boxed().toList();
    }
}
