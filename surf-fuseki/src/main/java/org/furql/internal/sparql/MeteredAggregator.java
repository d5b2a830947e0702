package org.furql.internal.sparql;

import java.util.function.LongConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.aggregate.AggregatorBase;
import org.furql.internal.aggregate.AggregateMeter;
import org.jspecify.annotations.Nullable;

/** One of ARQ's aggregates, whose accumulators report what they keep. */
final class MeteredAggregator extends AggregatorBase {
    private final Aggregator aggregator;
    private final LongConsumer memory;
    private final AggregateMeter meter;

    MeteredAggregator(Aggregator aggregator, LongConsumer memory) {
        super(aggregator.getName(), false, aggregator.getExprList());
        this.aggregator = aggregator;
        this.memory = memory;
        this.meter = new AggregateMeter(aggregator, memory);
    }

    @Override
    public Accumulator createAccumulator() {
        return meter.createAccumulator();
    }

    @Override
    public @Nullable Node getValueEmpty() {
        return aggregator.getValueEmpty();
    }

    @Override
    public Aggregator copy(@Nullable ExprList arguments) {
        return new MeteredAggregator(aggregator.copy(arguments), memory);
    }

    @Override
    public String toPrefixString() {
        return aggregator.toPrefixString();
    }

    @Override
    public boolean equals(Aggregator other, boolean bySyntax) {
        return other instanceof MeteredAggregator same && aggregator.equals(same.aggregator, bySyntax);
    }

    @Override
    public int hashCode() {
        return aggregator.hashCode();
    }
}
