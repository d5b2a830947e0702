package org.furql.internal.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.apache.jena.graph.Node;

/** Cypher's two orders: the partial one of {@code <}, and the total one of ORDER BY. */
public final class Ordering {
    /** The kinds of value, in the order in which they sort. */
    private static final List<Class<?>> KINDS = List.of(
            Map.class,
            GraphNode.class,
            GraphRelationship.class,
            List.class,
            GraphPath.class,
            Node.class,
            String.class,
            Boolean.class,
            Number.class);

    private Ordering() {}

    /** The order of two values of one kind, and none for any others. */
    static OptionalInt compare(Object left, Object right) {
        if (left instanceof Number first && right instanceof Number second) {
            return OptionalInt.of(numbers(first, second));
        } else if (left instanceof String first && right instanceof String second) {
            return OptionalInt.of(texts(first, second));
        } else if (left instanceof Boolean first && right instanceof Boolean second) {
            return OptionalInt.of(first.compareTo(second));
        } else if (left instanceof Node first && right instanceof Node second) {
            return TemporalOperators.compare(first, second);
        } else if (left instanceof Map<?, ?> first && right instanceof Map<?, ?> second) {
            return compare(sortKey(first), sortKey(second));
        } else if (left instanceof GraphElement && right instanceof GraphElement && kindOf(left) == kindOf(right)) {
            return OptionalInt.of(sort(left, right));
        } else if (left instanceof List<?> first && right instanceof List<?> second) {
            for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
                OptionalInt order = compare(first.get(i), second.get(i));
                if (order.isEmpty() || order.getAsInt() != 0) {
                    return order;
                }
            }
            return OptionalInt.of(Integer.compare(first.size(), second.size()));
        }
        return OptionalInt.empty();
    }

    /** The order of any two values. Null comes last. */
    public static int sort(Object left, Object right) {
        int byKind = left.getClass() == right.getClass() ? 0 : Integer.compare(kindOf(left), kindOf(right));
        if (byKind != 0) {
            return byKind;
        } else if (left instanceof List<?> first && right instanceof List<?> second) {
            return Arrays.compare(first.toArray(), second.toArray(), Ordering::sort);
        } else if (left instanceof Map<?, ?> first && right instanceof Map<?, ?> second) {
            return sort(sortKey(first), sortKey(second));
        } else if (left instanceof GraphElement first && right instanceof GraphElement second) {
            return first.identity().compareTo(second.identity());
        } else if (left instanceof GraphPath first && right instanceof GraphPath second) {
            return sort(List.of(first.nodes(), first.relationships()), List.of(second.nodes(), second.relationships()));
        } else if (left instanceof Node first && right instanceof Node second) {
            return TemporalOperators.sort(first, second);
        }
        return compare(left, right).orElse(0);
    }

    private static int kindOf(Object value) {
        int kind = 0;
        while (kind < KINDS.size() && !KINDS.get(kind).isInstance(value)) {
            kind++;
        }
        return kind;
    }

    private static List<Object> sortKey(Map<?, ?> map) {
        Map<Object, Object> sorted = new TreeMap<>(map);
        return List.of((long) sorted.size(), List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
    }

    /** By code points, which differs from Java's order only where a surrogate decides. */
    private static int texts(String first, String second) {
        int at = 0;
        int common = Math.min(first.length(), second.length());
        while (at < common && first.charAt(at) == second.charAt(at)) {
            at++;
        }
        return at == common
                ? Integer.compare(first.length(), second.length())
                : Integer.compare(first.codePointAt(at), second.codePointAt(at));
    }

    /** Exact, also for an integer that no double holds. NaN is the greatest. */
    private static int numbers(Number first, Number second) {
        int roughly = Double.compare(first.doubleValue() + 0.0, second.doubleValue() + 0.0);
        return roughly == 0 && (first instanceof Long || second instanceof Long)
                ? Long.compare(first.longValue(), second.longValue())
                : roughly;
    }
}
