package org.furql.internal.value;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;

/**
 * The values that Cypher computes with: {@link #NULL}, Boolean, Long, Double, String, List, Map, a {@link
 * GraphElement}, a {@link GraphPath}, and a Jena literal for a date, a time or a duration. They are plain objects,
 * since a script's graph holds millions of them.
 */
public final class Values {
    public static final Object NULL = Absent.NULL;

    private enum Absent {
        NULL
    }

    private Values() {}

    public static boolean isNull(Object value) {
        return NULL.equals(value);
    }

    /** What stands for the value in a hash table: 1 and 1.0 are the same. */
    public static Object key(Object value) {
        if (value instanceof Double real && real == Math.rint(real) && Math.abs(real) < 0x1p63) {
            return real.longValue();
        }
        if (value instanceof Node temporal) {
            return TemporalOperators.canonical(temporal);
        } else if (value instanceof Map<?, ?> map) {
            Map<Object, Object> keys = new HashMap<>();
            map.forEach((name, entry) -> keys.put(name, key(entry)));
            return keys;
        }
        return value instanceof List<?> list ? list.stream().map(Values::key).toList() : value;
    }

    /** Cypher's {@code =}: true, false or null. */
    public static Object equal(Object left, Object right) {
        if (isNull(left) || isNull(right)) {
            return NULL;
        }
        if (left instanceof List<?> first && right instanceof List<?> second && first.size() == second.size()) {
            return IntStream.range(0, first.size())
                    .mapToObj(i -> equal(first.get(i), second.get(i)))
                    .reduce(true, Values::and);
        }
        if (left instanceof Map<?, ?> first
                && right instanceof Map<?, ?> second
                && first.keySet().equals(second.keySet())) {
            return first.keySet().stream()
                    .map(name -> equal(property(first, name), property(second, name)))
                    .reduce(true, Values::and);
        }
        return !isNaN(left) && key(left).equals(key(right));
    }

    static boolean isNaN(Object value) {
        return value instanceof Double real && real.isNaN();
    }

    static Object and(Object left, Object right) {
        if (left.equals(false) || right.equals(false)) {
            return false;
        }
        return isNull(left) || isNull(right) ? NULL : true;
    }

    static Object or(Object left, Object right) {
        return not(and(not(left), not(right)));
    }

    static Object not(Object truth) {
        return truth instanceof Boolean known ? !known : NULL;
    }

    static Object property(Map<?, ?> map, Object key) {
        return Objects.requireNonNullElse(map.get(key), NULL);
    }

    /** The entries of a map, or the properties of a node or a relationship. */
    public static Map<String, Object> entries(Object value, Span span) {
        if (value instanceof GraphElement element) {
            return element.properties();
        }
        Map<?, ?> map = as(Map.class, value, "a map", span);
        Map<String, Object> entries = new LinkedHashMap<>();
        map.forEach((key, entry) -> entries.put(key.toString(), entry));
        return entries;
    }

    /** A list's elements. Null has none, and any other value is its own only element. */
    public static List<?> elements(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        return isNull(value) ? List.of() : List.of(value);
    }

    public static <T> T as(Class<T> type, Object value, String expected, Span span) {
        if (!type.isInstance(value)) {
            throw mismatch(expected, value, span);
        }
        return type.cast(value);
    }

    public static CypherError mismatch(String expected, Object value, Span span) {
        return new CypherError(span, "expected " + expected + ", but this is " + describe(value), "");
    }

    public static String describe(Object value) {
        if (value instanceof GraphPath) {
            return "a path";
        } else if (value instanceof GraphElement) {
            return value instanceof GraphNode ? "a node" : "a relationship";
        } else if (value instanceof List<?> || value instanceof Map<?, ?>) {
            return value instanceof List<?> ? "a list" : "a map";
        }
        return value instanceof String text ? "the string " + Wording.quote(text) : text(value);
    }

    public static String text(Object value) {
        if (value instanceof Node literal) {
            return Elapsed.of(literal).map(Elapsed::toString).orElseGet(literal::getLiteralLexicalForm);
        }
        return isNull(value) ? "null" : value.toString();
    }

    /** Whether it can be a property's value, or an element of one that is a list. */
    public static boolean isSimple(Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean || value instanceof Node;
    }

    /** The literal for a value that {@link #isSimple}. */
    public static Node literal(Object value) {
        if (value instanceof Long) {
            return NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDinteger);
        } else if (value instanceof Double) {
            return NodeFactory.createLiteralDT(value.toString().replace("Infinity", "INF"), XSDDatatype.XSDdouble);
        } else if (value instanceof Boolean) {
            return NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDboolean);
        }
        return value instanceof Node literal ? literal : NodeFactory.createLiteralString(value.toString());
    }
}
