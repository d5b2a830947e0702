package org.furql.internal.store.index;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** How far a term can be compared without ARQ. */
public enum TermKind {
    /** An IRI or a blank node: equal to itself and to nothing else. */
    RESOURCE,
    /** A number that is ordered as its nearest double is, wherever those differ. */
    NUMBER,
    OTHER;

    public static TermKind of(Node term) {
        if (!term.isLiteral()) {
            return term.isTripleTerm() ? OTHER : RESOURCE;
        }
        NodeValue value = NodeValue.makeNode(term);
        // Compared with a float, a decimal is rounded to a float first.
        boolean number = value.isNumber() && !XSDDatatype.XSDfloat.equals(term.getLiteralDatatype());
        return number && !Double.isNaN(value.getDouble()) ? NUMBER : OTHER;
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
