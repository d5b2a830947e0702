package org.furql.internal.physical;

import java.util.Map;
import java.util.Optional;
import org.apache.jena.sparql.expr.aggregate.AggAvg;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMaxDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggMinDistinct;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.furql.internal.formula.FormulaAggregate;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.plan.Aggregation;

/** The aggregates that run on primitives, and whose partial results can be merged. */
public enum AggregateKind {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX;

    private static final Map<Class<?>, AggregateKind> BY_CLASS = Map.of(
            AggSum.class,
            SUM,
            AggAvg.class,
            AVG,
            AggMin.class,
            MIN,
            AggMinDistinct.class,
            MIN,
            AggMax.class,
            MAX,
            AggMaxDistinct.class,
            MAX);

    /** Empty for any other aggregate, and for a count or a sum of distinct values. */
    public static Optional<AggregateKind> of(Aggregation aggregation) {
        if (aggregation instanceof Aggregation.Computed computed
                && computed.aggregator() instanceof FormulaAggregate cypher) {
            Expression.Call call = cypher.aggregate().call();
            return call.distinct() || !call.name().is("sum", "avg")
                    ? Optional.empty()
                    : Optional.of(call.name().is("sum") ? SUM : AVG);
        } else if (aggregation instanceof Aggregation.Computed computed) {
            return Optional.ofNullable(BY_CLASS.get(computed.aggregator().getClass()));
        }
        return ((Aggregation.Count) aggregation).distinct().isEmpty() ? Optional.of(COUNT) : Optional.empty();
    }
}
