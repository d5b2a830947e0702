package org.furql.internal.store.index;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/**
 * How far a term can be compared and computed with, without ARQ. A kind is a byte, so that a column of them is an
 * array.
 */
public final class TermKind {
    /** No term: an unbound variable, or an error. */
    public static final byte NONE = 0;

    public static final byte OTHER = 1;

    /** An IRI or a blank node: equal to itself and to nothing else. */
    public static final byte RESOURCE = 2;

    /** A string without a language. */
    public static final byte STRING = 3;

    public static final byte FALSE = 4;
    public static final byte TRUE = 5;

    /**
     * An integer or a decimal that has too many digits for the kinds below. It is ordered as its nearest double is,
     * wherever those differ.
     */
    public static final byte ROUNDED = 6;

    /** An {@code xsd:double} other than NaN. */
    public static final byte DOUBLE = 7;

    /** An integer below {@link #EXACT_BOUND} in size. Above this kind come the decimals: {@code INTEGER + scale}. */
    public static final byte INTEGER = 8;

    /** The digits of a decimal that its nearest double keeps, and so the largest scale. */
    public static final int DIGITS = 15;

    /** An integer, or a decimal's digits read as one, are exact in a double below this. */
    public static final double EXACT_BOUND = 1e15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(DIGITS + 1).toArray();

    private TermKind() {}

    public static boolean isNumber(byte kind) {
        return kind >= ROUNDED;
    }

    /** For a scale up to {@link #DIGITS}. */
    public static double powerOfTen(int scale) {
        return POWERS_OF_TEN[scale];
    }

    /** The digits of an integer or a decimal, read as an integer. */
    public static double unscaled(byte kind, double value) {
        return kind == INTEGER ? value : Math.rint(value * POWERS_OF_TEN[kind - INTEGER]);
    }

    /** The number that a double stands for, given its kind, which is {@link #DOUBLE} or above. */
    public static NodeValue number(byte kind, double value) {
        if (kind > INTEGER) {
            return NodeValue.makeDecimal(BigDecimal.valueOf((long) unscaled(kind, value), kind - INTEGER));
        }
        return kind == INTEGER ? NodeValue.makeInteger((long) value) : NodeValue.makeDouble(value);
    }

    public static byte of(Node term) {
        return term.isLiteral() ? of(NodeValue.makeNode(term)) : term.isTripleTerm() ? OTHER : RESOURCE;
    }

    /** A float is none of the numbers, since a decimal is rounded to a float before it is compared with one. */
    public static byte of(NodeValue value) {
        if (value.isInteger()) {
            return Math.abs(value.getDouble()) < EXACT_BOUND ? INTEGER : ROUNDED;
        } else if (value.isDecimal()) {
            BigDecimal decimal = value.getDecimal();
            int scale = Math.max(1, decimal.scale());
            return scale <= DIGITS && decimal.precision() - decimal.scale() + scale <= DIGITS
                    ? (byte) (INTEGER + scale)
                    : ROUNDED;
        } else if (value.isNumber()) {
            return value.isFloat() || Double.isNaN(value.getDouble()) ? OTHER : DOUBLE;
        } else if (value.isBoolean()) {
            return value.getBoolean() ? TRUE : FALSE;
        } else if (value.isString()) {
            return !value.hasNode()
                            || XSDDatatype.XSDstring.equals(value.asNode().getLiteralDatatype())
                    ? STRING
                    : OTHER;
        }
        return value.hasNode() && !value.asNode().isLiteral() ? of(value.asNode()) : OTHER;
    }

    /** What a numeric term applies to: a number, or the year of a date. NaN for any other value. */
    public static double measure(NodeValue value) {
        if (value.isNumber()) {
            return value.getDouble();
        }
        boolean dated = value.isDate() || value.isDateTime() || value.isGYear();
        return dated ? XSDFuncOp.dtGetYear(value).getDouble() : Double.NaN;
    }
}
