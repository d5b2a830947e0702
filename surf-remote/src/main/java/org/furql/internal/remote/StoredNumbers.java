package org.furql.internal.remote;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/**
 * Undoes what a store does to the types of numbers. QLever keeps a number as a long or a double, and gives it back as
 * an {@code xsd:int}, or as an {@code xsd:decimal} that may have an exponent. Another store's {@code xsd:int} is meant,
 * so the store is asked to echo two numbers where that matters.
 */
final class StoredNumbers {
    static final String ECHO = "SELECT ?whole ?real { VALUES (?whole ?real) { (1 0.5e0) } }";

    private static final Pattern EXPONENTIAL = Pattern.compile("[+-]?\\d+(\\.\\d*)?[eE][+-]?\\d{1,3}");
    private static final Map<String, String> NOT_FINITE = Map.of("inf", "INF", "-inf", "-INF", "nan", "NaN");

    private final Supplier<Binding> echo;

    /** Takes the store's answer to {@link #ECHO}. */
    StoredNumbers(Supplier<Binding> echo) {
        this.echo = echo;
    }

    /** The term that the store means by the one it gives. */
    Node meant(Node term) {
        if (hasType(term, XSDDatatype.XSDint) && hasType(echo.get().get("whole"), XSDDatatype.XSDint)) {
            return NodeFactory.createLiteralDT(term.getLiteralLexicalForm(), XSDDatatype.XSDinteger);
        } else if (!hasType(term, XSDDatatype.XSDdecimal)) {
            return term;
        }
        String text = term.getLiteralLexicalForm();
        if (EXPONENTIAL.matcher(text).matches()) {
            String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
            return NodeFactory.createLiteralDT(plain.contains(".") ? plain : plain + ".0", XSDDatatype.XSDdecimal);
        }
        String special = NOT_FINITE.get(text.toLowerCase(Locale.ROOT));
        return special == null ? term : NodeFactory.createLiteralDT(special, XSDDatatype.XSDdouble);
    }

    /** Whether the store, had it been given the one term, might give it back as the other. */
    boolean givesAs(Node given, Node returned) {
        if (given.equals(returned) || !given.isLiteral() || !returned.isLiteral()) {
            return given.equals(returned);
        }
        NodeValue one = NodeValue.makeNode(given);
        NodeValue other = NodeValue.makeNode(returned);
        if (!one.isNumber() || !other.isNumber() || one.isInteger() != other.isInteger()) {
            return false;
        }
        return one.isInteger()
                ? one.getInteger().equals(other.getInteger())
                        && hasType(echo.get().get("whole"), XSDDatatype.XSDint)
                : one.getDouble() == other.getDouble() && hasType(echo.get().get("real"), XSDDatatype.XSDdecimal);
    }

    private static boolean hasType(@Nullable Node term, RDFDatatype type) {
        return term != null && term.isLiteral() && type.equals(term.getLiteralDatatype());
    }
}
