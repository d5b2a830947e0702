package org.furql.internal.graphml;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.furql.internal.json.Json;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.DataError;
import org.furql.internal.value.ValueType;

/** A declared attribute of nodes or of edges: its name, its type and its default. */
final class Key {
    private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d*+)");
    private static final Pattern REAL = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?");

    private static final Pattern DAY = Pattern.compile("-?\\d{4,}-\\d\\d-\\d\\d");

    private final String id;
    private final String name;
    private final Optional<ValueType> stated;
    private final Optional<String> elementType;

    /** For a key without a type: those that all its values fit so far. */
    private final Set<ValueType> fitting =
            EnumSet.of(ValueType.INTEGER, ValueType.DOUBLE, ValueType.BOOLEAN, ValueType.DATE);

    private boolean allLists = true;
    private Optional<String> fallback = Optional.empty();

    /** With an element type, as APOC's {@code attr.list} gives it, the values are JSON arrays. */
    Key(String id, String name, Optional<ValueType> stated, Optional<String> elementType) {
        this.id = id;
        this.name = name;
        this.stated = stated;
        this.elementType = elementType;
    }

    String id() {
        return id;
    }

    String name() {
        return name;
    }

    boolean isTyped() {
        return stated.isPresent() || elementType.isPresent();
    }

    Optional<String> fallback() {
        return fallback;
    }

    void setFallback(String text) {
        fallback = Optional.of(text);
        observe(text);
    }

    void observe(String text) {
        if (!isTyped() && !text.isBlank()) {
            fitting.removeIf(type -> !fits(type, text.strip()));
            allLists = allLists && Json.list(text).isPresent();
        }
    }

    /** Stricter than a stated type: 007 is text, and 1 is no truth value. */
    private static boolean fits(ValueType type, String text) {
        return switch (type) {
            case INTEGER -> WHOLE.matcher(text).matches();
            case DOUBLE -> REAL.matcher(text).matches();
            case BOOLEAN -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
            default -> DAY.matcher(text).lookingAt() && type.read(text).isPresent();
        };
    }

    /** The value, or none where the text is blank and the key holds no strings. */
    Optional<Value> read(String text, Function<String, DataError> error) {
        ValueType type = stated.orElseGet(
                () -> fitting.isEmpty() ? ValueType.STRING : fitting.iterator().next());
        boolean list = elementType.isPresent() || (stated.isEmpty() && allLists);
        if (text.isBlank() && (list || type != ValueType.STRING)) {
            return Optional.empty();
        }
        if (type == ValueType.JSON) {
            return Optional.of(Json.value(text).orElseThrow(() -> error.apply(complaint(text, "JSON"))));
        }
        if (!list) {
            Node literal = literal(type, text, error);
            return Optional.of(new Value.Single(text, literal, literal));
        }
        List<Node> elements = Json.list(text).orElseThrow(() -> error.apply(complaint(text, "a list such as [1, 2]")));
        return Optional.of(Value.of(elementType
                .flatMap(ValueType::named)
                .map(each -> elements.stream()
                        .map(element -> literal(each, element.getLiteralLexicalForm(), error))
                        .toList())
                .orElse(elements)));
    }

    private Node literal(ValueType type, String text, Function<String, DataError> error) {
        return type.read(text).orElseThrow(() -> error.apply(complaint(text, type.description())));
    }

    private String complaint(String text, String expected) {
        return "the value " + Wording.quote(text) + " of " + name + " is not " + expected
                + "\nMend the value, or the attr.type of the key " + Wording.quote(id) + ".";
    }
}
