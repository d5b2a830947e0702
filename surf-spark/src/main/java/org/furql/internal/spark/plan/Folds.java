package org.furql.internal.spark.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.spark.cluster.SortedGroups;
import org.furql.internal.spark.expression.RowEvaluator;
import org.furql.internal.spark.term.TermText;
import org.jspecify.annotations.Nullable;

/**
 * Reads each group's rows, as its keys, a place, the cells and a degree, into ARQ's accumulators. It gives the keys,
 * their results, and a last cell that tells such a group from one without rows.
 */
final class Folds implements SortedGroups.Reader {
    private final int keys;
    private final List<Aggregation.Computed> aggregations;
    private final RowEvaluator evaluator;
    private final DoubleFunction<Binding> view;
    private final Consumer<Row> results;
    private List<Accumulator> accumulators = List.of();

    Folds(int keys, List<Aggregation.Computed> aggregations, RowEvaluator evaluator, Consumer<Row> results) {
        this.keys = keys;
        this.aggregations = aggregations;
        this.evaluator = evaluator;
        this.view = evaluator.view(
                aggregations.stream().map(Aggregation.Computed::argument).toList());
        this.results = results;
    }

    @Override
    public void add(Row row) {
        if (accumulators.isEmpty()) {
            accumulators = aggregations.stream()
                    .map(each -> each.aggregator().createAccumulator())
                    .toList();
        }
        evaluator.read(row.<String>getList(keys + 1)::get);
        Binding current = view.apply(row.getDouble(keys + 2));
        accumulators.forEach(accumulator -> accumulator.accumulate(current, evaluator.functions()));
    }

    @Override
    public void end(Row last) {
        List<@Nullable Object> cells = new ArrayList<>();
        IntStream.range(0, keys).forEach(key -> cells.add(last.get(key)));
        for (Accumulator accumulator : accumulators) {
            NodeValue value = accumulator.getValue();
            cells.add(value == null ? null : TermText.of(value.asNode()));
        }
        cells.add("folded");
        results.accept(RowFactory.create(cells.toArray()));
        accumulators = List.of();
    }
}
