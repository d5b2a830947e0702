package org.furql.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Percentiles;
import org.furql.internal.store.index.TermKind;

/** Reads the values that terms are fitted to, each predicate's once. */
final class CountedValues implements Distribution.Source {
    private final Data data;
    private final Function<Plan.Select, Answers> evaluation;
    private final Map<Plan.Select, Distribution> known = new HashMap<>();

    CountedValues(Data data, Function<Plan.Select, Answers> evaluation) {
        this.data = data;
        this.evaluation = evaluation;
    }

    @Override
    public Distribution of(Plan.Select counts) {
        return known.computeIfAbsent(counts, absent -> data.distribution(counts, () -> read(evaluation.apply(counts))));
    }

    private static Distribution read(Answers counts) {
        Percentiles numbers = new Percentiles();
        Percentiles seconds = new Percentiles();
        boolean allDates = true;
        for (int row = 0; row < counts.size(); row++) {
            NodeValue value = NodeValue.makeNode(requireNonNull(counts.held(row, 0)));
            long times = ((Number) requireNonNull(counts.held(row, 1)).getLiteralValue()).longValue();
            double moment = Membership.seconds(value);
            numbers.add(TermKind.measure(value), times);
            seconds.add(moment, times);
            allDates &= !Double.isNaN(moment);
        }
        return new Distribution(numbers, allDates ? Optional.of(seconds) : Optional.empty());
    }
}
