package org.furql.internal.aggregate;

import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.aggregate.AggSample;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.expression.ExpressionCompiler;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.formula.FormulaAggregate;
import org.furql.internal.function.NumberAggregate;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.AggregateKind;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Value;

/** One aggregate's running results, for all groups. */
interface GroupedAccumulator {
    /** Takes some rows, each with the number of its group, which is below the count. */
    void add(Batch rows, int[] groups, int groupCount);

    /**
     * The id of a group's result, which may be loose, and is unbound for an error. A group without rows has the result
     * of the empty group.
     */
    int result(int group);

    /** Forgets all groups. */
    void clear();

    /**
     * Adds to a group what another thread's accumulator of the same aggregate has for one of its own. Only an
     * {@link AggregateKind} can.
     */
    default void merge(int group, GroupedAccumulator other, int otherGroup) {
        throw new UnsupportedOperationException("the aggregate has no partial results");
    }

    /** The memory takes what it keeps beyond a few numbers for each group. */
    static GroupedAccumulator of(Aggregation aggregation, ExpressionCompiler expressions, Reservation memory) {
        if (aggregation instanceof Aggregation.Count count) {
            return new CountAccumulator(count, expressions.scope(), expressions.inputs(), memory);
        }
        Aggregation.Computed computed = (Aggregation.Computed) aggregation;
        Optional<AggregateKind> kind = AggregateKind.of(computed);
        Optional<Var> sampled =
                computed.argument().asVariable().filter(variable -> computed.aggregator() instanceof AggSample);
        if (sampled.isPresent()) {
            return new FirstAccumulator(expressions.scope().reader(sampled.get(), expressions.inputs()));
        } else if (computed.aggregator() instanceof NumberAggregate numbers) {
            return new NumberAccumulator(
                    numbers,
                    expressions.expression(computed.argument()),
                    expressions.scope().query(),
                    memory);
        } else if (kind.isEmpty()) {
            return new ArqAccumulator(computed, expressions, memory);
        } else if (computed.aggregator() instanceof FormulaAggregate call) {
            Value summed =
                    new Value(call.arguments().getArg(1), computed.argument().holes());
            return new CypherSumAccumulator(
                    call,
                    expressions.expression(summed),
                    kind.get() == AggregateKind.AVG,
                    expressions.scope().query(),
                    memory);
        }
        VectorExpression argument = expressions.expression(computed.argument());
        Terms terms = expressions.scope().query().terms();
        return kind.get() == AggregateKind.SUM || kind.get() == AggregateKind.AVG
                ? new SumAccumulator(argument, kind.get() == AggregateKind.AVG, terms)
                : new ExtremeAccumulator(argument, kind.get() == AggregateKind.MAX, terms);
    }
}
