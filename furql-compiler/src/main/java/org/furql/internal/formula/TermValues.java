package org.furql.internal.formula;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.datatypes.xsd.XSDDateTime;
import org.apache.jena.datatypes.xsd.XSDDuration;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.Values;
import org.furql.internal.walk.WalkFunction;
import org.jspecify.annotations.Nullable;

/**
 * Between Cypher's values and the terms that rows hold. A node is its own term, and a number, a string, a truth value
 * or a date is a literal. Any other value travels in a literal of our own, which never leaves its query.
 */
public final class TermValues {
    private record Box(Object value, String spelling) {}

    /**
     * The type of the literals that hold the values of one graph. Two literals of different types are never equal. That
     * matters since Jena 6 keeps literals in a global cache, and would hand one query the nodes and relationships of
     * another.
     */
    public static final class BoxType extends BaseDatatype {
        /** For values that belong to no one query. */
        static final BoxType SHARED = new BoxType("");

        private static final AtomicLong MADE = new AtomicLong();

        /** One that differs from all others. */
        public BoxType() {
            this(String.valueOf(MADE.incrementAndGet()));
        }

        private BoxType(String number) {
            super(WalkFunction.NAMESPACE + "value" + number);
        }

        @Override
        public String unparse(Object box) {
            return ((Box) box).spelling();
        }
    }

    private TermValues() {}

    /** The graph is asked for only if the term is no literal. */
    public static Object value(@Nullable Node term, Supplier<PropertyGraph> graph) {
        if (term == null) {
            return Values.NULL;
        }
        return term.isLiteral() ? ofLiteral(term) : new StoredNode(term, graph.get());
    }

    /** A literal of a type that Cypher lacks is its text. */
    public static Object ofLiteral(Node literal) {
        if (!literal.getLiteral().isWellFormed()) {
            return literal.getLiteralLexicalForm();
        }
        Object value = literal.getLiteralValue();
        if (value instanceof Box box) {
            return box.value();
        } else if (value instanceof Double || value instanceof Boolean) {
            return value;
        } else if (value instanceof Number number) {
            return ofNumber(number, literal);
        }
        return value instanceof XSDDateTime || value instanceof XSDDuration ? literal : literal.getLiteralLexicalForm();
    }

    /** Jena reads the decimal 2.0 as an integer, and a database keeps an integer beyond 64 bits as a decimal. */
    private static Object ofNumber(Number number, Node literal) {
        boolean whole = (number instanceof Integer
                        || number instanceof Long
                        || (number instanceof BigInteger big && big.bitLength() < Long.SIZE))
                && !XSDDatatype.XSDdecimal.equals(literal.getLiteralDatatype());
        return whole ? (Object) number.longValue() : (Object) number.doubleValue();
    }

    /**
     * Whether no other term has a value that equals this literal's. It holds among all literals for which it is true.
     */
    public static boolean isPlain(Node literal) {
        Object value = ofLiteral(literal);
        return (value instanceof String || value instanceof Long || value instanceof Boolean)
                && Values.literal(value).equals(literal);
    }

    /** The term for a value that is not null. */
    public static Node term(Object value) {
        if (value instanceof StoredNode node) {
            return node.term();
        }
        if (Values.isSimple(value)) {
            return Values.literal(value);
        }
        StringBuilder spelling = new StringBuilder();
        spell(value, spelling);
        return NodeFactory.createLiteralByValue(new Box(value, spelling.toString()), typeOf(value));
    }

    private static BoxType typeOf(Object value) {
        if (value instanceof StoredNode node) {
            return node.graph().boxType();
        } else if (value instanceof StoredRelationship relationship) {
            return relationship.graph().boxType();
        }
        Collection<?> parts = value instanceof GraphPath path
                ? path.nodes()
                : value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : List.of();
        for (Object part : parts) {
            BoxType type = typeOf(part);
            if (!type.equals(BoxType.SHARED)) {
                return type;
            }
        }
        return BoxType.SHARED;
    }

    public static boolean isBoxed(Node term) {
        return term.isLiteral()
                && term.getLiteralDatatype() instanceof BoxType
                && term.getLiteralValue() instanceof Box;
    }

    /** Literals are equal where their texts are, so no two values may have the same. */
    private static void spell(Object value, StringBuilder text) {
        if (value instanceof List<?> list) {
            text.append('[');
            list.forEach(element -> spell(element, text));
            text.append(']');
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, Object> sorted = new TreeMap<>(map);
            spell(List.of(List.copyOf(sorted.keySet()), List.copyOf(sorted.values())), text.append('m'));
        } else if (value instanceof GraphPath path) {
            spell(List.of(path.nodes(), path.relationships()), text.append('p'));
        } else {
            String own = value instanceof StoredRelationship relationship
                    ? relationship.spelling()
                    : value instanceof StoredNode node ? node.identity() : value.toString();
            text.append(value.getClass().getSimpleName())
                    .append(own.length())
                    .append(':')
                    .append(own);
        }
    }
}
