package org.furql.internal.route;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.formula.TermValues;
import org.furql.internal.store.ListOrder;
import org.furql.internal.value.Ordering;
import org.furql.internal.value.Values;

/** Makes a property's one value of the literals that its holder has for it. */
public final class ListOrders {
    private ListOrders() {}

    /**
     * Several literals make a list. It has the order that a load has noted, unless the literals have changed since.
     *
     * @param stored spells a literal as the store does
     */
    public static Object value(Node key, Stream<Node> literals, Stream<ListOrder> noted, UnaryOperator<Node> stored) {
        List<Object> values =
                literals.map(TermValues::ofLiteral).sorted(Ordering::sort).toList();
        return noted.filter(list -> list.key().equals(key))
                .map(list -> list.elements().stream().map(TermValues::ofLiteral).toList())
                .filter(list -> keysOf(list, stored).equals(keysOf(values, stored)))
                .findFirst()
                .map(Object.class::cast)
                .orElse(values.size() > 1 ? values : values.isEmpty() ? Values.NULL : values.get(0));
    }

    private static Set<Object> keysOf(List<Object> values, UnaryOperator<Node> stored) {
        return values.stream()
                .map(value -> value instanceof Node literal ? stored.apply(literal) : Values.key(value))
                .collect(Collectors.toSet());
    }
}
