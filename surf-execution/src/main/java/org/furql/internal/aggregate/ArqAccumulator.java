package org.furql.internal.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.furql.internal.batch.Batch;
import org.furql.internal.context.QueryContext;
import org.furql.internal.expression.Arq;
import org.furql.internal.expression.ExpressionCompiler;
import org.furql.internal.expression.RowBindings;
import org.furql.internal.memory.Reservation;
import org.furql.internal.plan.Aggregation;

/** Any other aggregate, by ARQ's accumulators, which take the rows in their order. */
final class ArqAccumulator implements GroupedAccumulator {
    private final Aggregator aggregator;
    private final RowBindings bindings;
    private final QueryContext query;
    private final AggregateMeter meter;
    private final List<Accumulator> accumulators = new ArrayList<>();

    ArqAccumulator(Aggregation.Computed computed, ExpressionCompiler expressions, Reservation memory) {
        aggregator = computed.aggregator()
                .copy(new ExprList(Arq.forOneThread(computed.argument()).expr()));
        bindings = expressions.bindings(List.of(computed.argument()));
        query = expressions.scope().query();
        meter = new AggregateMeter(aggregator, memory::add);
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        bindings.moveTo(rows);
        for (int row = 0; row < rows.size(); row++) {
            if (groups[row] == accumulators.size()) {
                accumulators.add(meter.createAccumulator());
            }
            query.checkCancelled();
            accumulators.get(groups[row]).accumulate(bindings.binding(row), query.functions());
        }
    }

    @Override
    public int result(int group) {
        Optional<Node> result = group < accumulators.size()
                ? Optional.ofNullable(accumulators.get(group).getValue()).map(NodeValue::asNode)
                : Optional.ofNullable(aggregator.getValueEmpty());
        return result.map(query.terms()::id).orElse(Batch.UNBOUND);
    }

    @Override
    public void clear() {
        accumulators.clear();
    }
}
