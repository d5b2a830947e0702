package org.furql.internal.function;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.graph.NodeTransform;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sparql.util.ExprUtils;
import org.furql.internal.score.Percentiles;
import org.jspecify.annotations.Nullable;

/**
 * NOISY_OR, MEDIAN and PERCENTILE. Each gives an {@code xsd:double}. As for SUM, a value that is no number is an error.
 *
 * @param share that of the percentile, and empty for NOISY_OR
 */
public record NumberAggregate(OptionalDouble share, boolean distinct, Expr argument) implements Aggregator {
    /** One group's running result. */
    public final class Fold {
        private double[] kept = {};
        private int count;
        private double noisyOr;

        /** NaN stands for a value that is no number. */
        public void add(double number) {
            if (!takes(number)) {
                noisyOr = Double.NaN;
            } else if (keepsValues()) {
                kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count + 2);
                kept[count++] = number;
            } else {
                noisyOr = either(noisyOr, number);
            }
        }

        /** NaN for an error, which the percentile of no numbers is too. */
        public double result() {
            if (!keepsValues() || Double.isNaN(noisyOr)) {
                return noisyOr;
            }
            DoubleStream all = Arrays.stream(kept, 0, count);
            double[] sorted = (distinct ? all.distinct() : all).sorted().toArray();
            if (share.isEmpty()) {
                return Arrays.stream(sorted).reduce(0, NumberAggregate::either);
            }
            return count == 0
                    ? Double.NaN
                    : Percentiles.interpolate(share.getAsDouble(), sorted.length, position -> sorted[(int) position]);
        }
    }

    /** NOISY_OR of two degrees. */
    public static double either(double one, double other) {
        return one + other * (1 - one);
    }

    public Fold start() {
        return new Fold();
    }

    /** Whether it can take the number. NOISY_OR takes only degrees. */
    public boolean takes(double number) {
        return share.isPresent() ? !Double.isNaN(number) : number >= 0 && number <= 1;
    }

    public boolean keepsValues() {
        return distinct || share.isPresent();
    }

    @Override
    public Accumulator createAccumulator() {
        Fold fold = start();
        return new Accumulator() {
            @Override
            public void accumulate(Binding row, FunctionEnv environment) {
                NodeValue value = ExprLib.evalOrNull(argument, row, environment);
                fold.add(value != null && value.isNumber() ? value.getDouble() : Double.NaN);
            }

            @Override
            public @Nullable NodeValue getValue() {
                double result = fold.result();
                return Double.isNaN(result) ? null : NodeValue.makeDouble(result);
            }
        };
    }

    @Override
    public @Nullable Node getValueEmpty() {
        return share.isEmpty() ? NodeValue.makeDouble(0).asNode() : null;
    }

    @Override
    public Aggregator copy(ExprList operands) {
        return new NumberAggregate(share, distinct, operands.get(0));
    }

    @Override
    public boolean equals(Aggregator other, boolean bySyntax) {
        return other instanceof NumberAggregate same
                && share.equals(same.share)
                && distinct == same.distinct
                && argument.equals(same.argument, bySyntax);
    }

    @Override
    public Aggregator copyTransform(NodeTransform change) {
        return copy(getExprList().applyNodeTransform(change));
    }

    @Override
    public ExprList getExprList() {
        return new ExprList(argument);
    }

    @Override
    public String getName() {
        return share.isEmpty() ? "NOISY_OR" : "PERCENTILE";
    }

    @Override
    public String key() {
        return asSparqlExpr(new SerializationContext());
    }

    @Override
    public String toPrefixString() {
        return key();
    }

    @Override
    public String asSparqlExpr(SerializationContext names) {
        return getName() + "(" + (distinct ? "DISTINCT " : "") + ExprUtils.fmtSPARQL(getExprList(), names)
                + (share.isEmpty() ? "" : ", " + share.getAsDouble()) + ")";
    }
}
