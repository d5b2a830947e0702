package org.furql.internal.outline;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.engine.Answers;
import org.furql.internal.formula.Mapping;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.store.index.TermKind;

/**
 * A plan whose rows give values that a term is applied to, whatever the term makes of them.
 *
 * @param source what the values are, for people
 */
record Probe(String source, Plan rows, Reading reading) {
    static final Var SUBJECT = Var.alloc(".probeSubject");
    static final Var PREDICATE = Var.alloc(".probePredicate");
    static final Var VALUE = Var.alloc(".probeValue");

    /** A search reports a least measure m as the degree 1 − m / this. */
    static final double HORIZON = 1 << 20;

    /** How a row gives its value. */
    enum Reading {
        VALUE,
        /** The value as a date. */
        SECONDS,
        DEGREE,
        /** The length of one edge. */
        INVERSE_DEGREE,
        LEAST_MEASURE
    }

    /** The first rows found, so that the rest are never looked at. */
    Plan.Select first(int count) {
        return new Plan.Select(rows, List.of(VALUE, PREDICATE), new Modifiers(false, 0, false, List.of(), 0, count));
    }

    /** Empty where the row has no finite number, or is a triple that links nothing. */
    OptionalDouble read(Answers answers, int row) {
        Node value = answers.term(row, 0);
        Node predicate = answers.term(row, 1);
        if (predicate != null && (!Mapping.mayBeType(predicate) || (value != null && value.isLiteral()))) {
            return OptionalDouble.empty();
        }
        double number = switch (reading) {
            case VALUE -> value == null ? Double.NaN : TermKind.measure(NodeValue.makeNode(value));
            case SECONDS -> value == null ? Double.NaN : Membership.seconds(NodeValue.makeNode(value));
            case DEGREE -> answers.degree(row);
            case INVERSE_DEGREE -> 1 / answers.degree(row);
            case LEAST_MEASURE -> Math.rint((1 - answers.degree(row)) * HORIZON * 1e6) / 1e6;
        };
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
