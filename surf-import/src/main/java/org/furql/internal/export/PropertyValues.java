package org.furql.internal.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.util.NodeCmp;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;
import org.furql.internal.value.ValueType;

/** Turns the literals of a node or a reifier back into properties, with each list in its order. */
final class PropertyValues {
    private PropertyValues() {}

    /** The owner is only for the report. */
    static Map<String, Value> of(Node owner, Map<Node, List<Node>> literals, Names names, Losses losses) {
        Map<String, Value> properties = new TreeMap<>();
        for (Node spelled : literals.getOrDefault(Fz.LIST, List.of())) {
            // An update may have changed the elements since the order was noted.
            ListOrder.of(spelled)
                    .filter(list ->
                            values(list.elements()).equals(values(literals.getOrDefault(list.key(), List.of()))))
                    .ifPresent(list -> properties.put(names.name(list.key()), list(list.elements(), losses)));
        }
        literals.forEach((key, values) -> {
            if (key.equals(Fz.LIST) || properties.containsKey(names.name(key))) {
                return;
            }
            if (values.size() > 1) {
                losses.count(Losses.Kind.SEVERAL_VALUES, owner, key);
                values.sort(NodeCmp::compareRDFTerms);
            }
            properties.put(
                    names.name(key), values.size() > 1 ? list(values, losses) : Value.of(held(values.get(0), losses)));
        });
        return properties;
    }

    private static Set<Object> values(List<Node> literals) {
        return literals.stream().map(Node::getIndexingValue).collect(Collectors.toSet());
    }

    /** A list of several types is written as JSON, which has few. */
    private static Value list(List<Node> literals, Losses losses) {
        List<Node> elements =
                literals.stream().map(literal -> held(literal, losses)).toList();
        if (elements.stream().map(CellType::of).distinct().count() > 1) {
            elements.stream()
                    .filter(element -> !CellType.of(element).isInJson())
                    .forEach(element -> losses.count(Losses.Kind.DATATYPE, element));
        }
        return Value.of(elements);
    }

    /** The literal, or the nearest one of a type that the formats have. */
    private static Node held(Node literal, Losses losses) {
        if (CellType.holds(literal)) {
            return literal;
        }
        losses.count(Losses.Kind.DATATYPE, literal);
        String text = literal.getLiteralLexicalForm();
        boolean number = literal.getLiteral().isWellFormed() && literal.getLiteralValue() instanceof Number;
        boolean real = literal.getLiteralDatatype().equals(XSDDatatype.XSDfloat);
        return Optional.of(real ? ValueType.DOUBLE : ValueType.INTEGER)
                .filter(type -> number)
                .flatMap(type -> type.read(text))
                .orElseGet(() -> NodeFactory.createLiteralString(text));
    }
}
