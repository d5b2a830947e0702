package org.furql.internal.sparql;

import java.util.function.LongConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggNull;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.furql.internal.memory.TermSize;
import org.jspecify.annotations.Nullable;

/** An aggregate with no value, which reports what each new group takes. Its first row stands for the group's key. */
final class GroupSizeAggregator extends AggNull {
    private static final long BYTES_PER_GROUP = 200;
    private static final long BYTES_PER_AGGREGATE = 160;

    private final int aggregates;
    private final LongConsumer memory;

    GroupSizeAggregator(int aggregates, LongConsumer memory) {
        this.aggregates = aggregates;
        this.memory = memory;
    }

    @Override
    public Accumulator createAccumulator() {
        return new Accumulator() {
            private boolean reported;

            @Override
            public void accumulate(Binding row, FunctionEnv environment) {
                if (!reported) {
                    reported = true;
                    memory.accept(BYTES_PER_GROUP + BYTES_PER_AGGREGATE * aggregates + TermSize.of(row));
                }
            }

            @Override
            public @Nullable NodeValue getValue() {
                return null;
            }
        };
    }

    @Override
    public @Nullable Node getValueEmpty() {
        return null;
    }

    @Override
    public Aggregator copy(@Nullable ExprList none) {
        return this;
    }
}
