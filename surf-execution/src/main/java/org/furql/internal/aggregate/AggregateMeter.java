package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggAvgDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCustom;
import org.apache.jena.sparql.expr.aggregate.AggFoldList;
import org.apache.jena.sparql.expr.aggregate.AggFoldMap;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMedian;
import org.apache.jena.sparql.expr.aggregate.AggMedianDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMode;
import org.apache.jena.sparql.expr.aggregate.AggModeDistinct;
import org.apache.jena.sparql.expr.aggregate.AggSumDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.furql.internal.formula.FormulaAggregate;
import org.furql.internal.memory.TermSize;
import org.jspecify.annotations.Nullable;

/**
 * Makes an aggregate's accumulators, and reports the bytes that they come to keep. ARQ's own do not tell, so that is
 * estimated from the values that they are given. For one thread.
 */
public final class AggregateMeter {
    /** A character takes up to two bytes, in a buffer that may be half empty. */
    private static final long BYTES_PER_JOINED_CHARACTER = 4;

    private static final long BYTES_PER_SET = 300;

    private static final Set<Class<?>> KEEPING_DISTINCT_VALUES = Set.of(
            AggCountVarDistinct.class,
            AggSumDistinct.class,
            AggAvgDistinct.class,
            AggMedianDistinct.class,
            AggModeDistinct.class,
            AggGroupConcatDistinct.class);

    private static final Set<Class<?>> KEEPING_ALL_VALUES =
            Set.of(AggMedian.class, AggMode.class, AggFoldList.class, AggFoldMap.class);

    private final Aggregator aggregator;
    private final LongConsumer memory;
    private final boolean distinct;
    private final boolean keepsValues;

    /** The length of GROUP_CONCAT's separator, and -1 for any other aggregate. */
    private final int separator;

    private @Nullable NodeValue latest;

    public AggregateMeter(Aggregator aggregator, LongConsumer memory) {
        this.memory = memory;
        distinct = KEEPING_DISTINCT_VALUES.contains(aggregator.getClass())
                || (aggregator instanceof AggCustom custom
                        && custom.toPrefixString().contains("> distinct "));
        keepsValues = distinct || KEEPING_ALL_VALUES.contains(aggregator.getClass());
        separator = separatorLength(aggregator);
        this.aggregator = keepsValues || separator >= 0 ? observed(aggregator) : aggregator;
    }

    private static int separatorLength(Aggregator aggregator) {
        if (aggregator instanceof AggGroupConcat all) {
            return Objects.toString(all.getSeparator(), " ").length();
        }
        return aggregator instanceof AggGroupConcatDistinct once
                ? Objects.toString(once.getSeparator(), " ").length()
                : -1;
    }

    private Aggregator observed(Aggregator original) {
        ExprList arguments = new ExprList();
        original.getExprList()
                .forEach(argument -> arguments.add(arguments.isEmpty() ? new Observed(argument) : argument));
        return original.copy(arguments);
    }

    /** One group's. */
    public Accumulator createAccumulator() {
        Accumulator accumulator = aggregator.createAccumulator();
        boolean grows = keepsValues
                || separator >= 0
                || aggregator instanceof FormulaAggregate
                || aggregator instanceof AggCountDistinct;
        return grows ? new Metered(accumulator) : accumulator;
    }

    private long bytesOf(NodeValue value) {
        Node term = value.asNode();
        return (keepsValues ? TermSize.of(term) : 0)
                + (separator < 0 ? 0 : BYTES_PER_JOINED_CHARACTER * (TermSize.characters(term) + separator));
    }

    /** The aggregate's argument, which leaves its value here, so that it is evaluated only once. */
    private final class Observed extends ExprFunction1 {
        Observed(Expr argument) {
            super(argument, "observed");
        }

        @Override
        public NodeValue eval(NodeValue value) {
            latest = value;
            return value;
        }

        @Override
        public Expr copy(Expr argument) {
            return new Observed(argument);
        }
    }

    private final class Metered implements Accumulator {
        private final Accumulator accumulator;

        /** Hash codes tell repeated values closely enough for an estimate. */
        private @Nullable IntOpenHashSet seen;

        Metered(Accumulator accumulator) {
            this.accumulator = accumulator;
        }

        @Override
        public void accumulate(Binding row, FunctionEnv environment) {
            long before = progress();
            latest = null;
            accumulator.accumulate(row, environment);
            NodeValue value = latest;
            if (value != null) {
                memory.accept(!distinct || isNew(value.hashCode()) ? bytesOf(value) : 0);
            } else if (aggregator instanceof AggCountDistinct) {
                memory.accept((progress() - before) * TermSize.of(row));
            } else {
                memory.accept(progress() - before);
            }
        }

        /** What the accumulator itself tells: the bytes of one of Cypher's, or the rows of COUNT(DISTINCT *). */
        private long progress() {
            if (accumulator instanceof FormulaAggregate.Folding folding) {
                return folding.fold().bytes();
            }
            return aggregator instanceof AggCountDistinct
                    ? accumulator.getValue().getInteger().longValue()
                    : 0;
        }

        private boolean isNew(int hash) {
            if (seen == null) {
                memory.accept(BYTES_PER_SET);
                seen = new IntOpenHashSet(1);
            }
            return seen.add(hash);
        }

        @Override
        public @Nullable NodeValue getValue() {
            return accumulator.getValue();
        }
    }
}
