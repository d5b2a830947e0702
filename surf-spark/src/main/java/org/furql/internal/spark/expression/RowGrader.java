package org.furql.internal.spark.expression;

import static org.apache.spark.sql.functions.least;

import java.util.function.ObjDoubleConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.score.DegreeIntervals;
import org.jspecify.annotations.Nullable;

/** A condition, ready to grade the current row of a {@link RowEvaluator}. */
public final class RowGrader {
    private final DegreeIntervals interval = new DegreeIntervals(1);
    private final ObjDoubleConsumer<DegreeIntervals> rule;

    /** The rule sets the one interval, for a row of the given degree. */
    RowGrader(ObjDoubleConsumer<DegreeIntervals> rule) {
        this.rule = rule;
    }

    DegreeIntervals grade(double rowDegree) {
        rule.accept(interval, rowDegree);
        return interval;
    }

    /** The least degree that a row of this degree may have by it. */
    public double least(double rowDegree) {
        return grade(rowDegree).low()[0];
    }

    /** The degree as a value, or null where an error leaves it open. */
    @Nullable
    Node asValue(double rowDegree) {
        double low = least(rowDegree);
        return low == interval.high()[0] ? NodeValue.makeDouble(low).asNode() : null;
    }
}
