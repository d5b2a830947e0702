package org.furql.internal.plan;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.formula.TermValues;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.value.Values;

/** A term whose values are no numbers. */
public sealed interface Membership {
    /** NaN for a value of the wrong type. */
    double degree(NodeValue value);

    /** The seconds since 1970 of a moment or of a day's start, in UTC where it has no zone. NaN for any other value. */
    static double seconds(NodeValue value) {
        if (!value.isDate() && !value.isDateTime()) {
            return Double.NaN;
        }
        XMLGregorianCalendar moment = value.getDateTime();
        TimeZone zone =
                moment.getTimezone() == DatatypeConstants.FIELD_UNDEFINED ? TimeZone.getTimeZone(ZoneOffset.UTC) : null;
        return (double) moment.toGregorianCalendar(zone, Locale.ROOT, null).getTimeInMillis() / 1000;
    }

    /** The shape is over {@link #seconds}. */
    record OverDates(Trapezoid shape) implements Membership {
        @Override
        public double degree(NodeValue value) {
            double seconds = seconds(value);
            return Double.isNaN(seconds) ? seconds : shape.degree(seconds);
        }
    }

    /** The degrees are by {@link #keyOf}, and all other values have 0. */
    record Listed(Map<Node, Double> degrees) implements Membership {
        /** A number or a truth value counts however it is spelled, since a database does not keep the spelling. */
        public static Node keyOf(Node term) {
            Object value = term.isLiteral() ? TermValues.ofLiteral(term) : term;
            return value instanceof Number || value instanceof Boolean ? TermValues.term(Values.key(value)) : term;
        }

        @Override
        public double degree(NodeValue value) {
            return degrees.getOrDefault(keyOf(value.asNode()), 0.0);
        }
    }
}
