package org.furql.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** JSON values as properties. */
public final class Json {
    static final int MAX_DEPTH = 200;
    static final int MAX_STRING = 1 << 24;

    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_STRING)
                    .build())
            .build();

    private Json() {}

    /** The value that the text spells, if it is JSON. */
    public static Optional<Value> value(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            Optional<Value> value = parser.nextToken() == null ? Optional.empty() : value(parser);
            return parser.nextToken() == null ? value : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** The members of the object that the text spells, in JSON or as Python prints a dict. Null is no value. */
    public static Optional<Map<String, Value>> object(String text) {
        return text.startsWith("{'")
                ? members(PythonLiterals.asJson(text))
                : members(text).or(() -> members(PythonLiterals.asJson(text)));
    }

    private static Optional<Map<String, Value>> members(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            Map<String, Value> members = members(parser);
            return parser.nextToken() == null ? Optional.of(members) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** The members of the object at the parser, which moves to its end. */
    static Map<String, Value> members(JsonParser parser) throws IOException {
        Map<String, Value> members = new LinkedHashMap<>();
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            value(parser).ifPresent(value -> members.put(key, value));
        }
        return members;
    }

    /** The properties, to which the members of those that are objects are added, unless their keys are taken. */
    static Map<String, Value> withInnerKeys(Map<String, Value> properties) {
        for (Value value : List.copyOf(properties.values())) {
            if (hasBraces(value.text())) {
                object(value.text()).ifPresent(members -> members.forEach(properties::putIfAbsent));
            }
        }
        return properties;
    }

    /** Whether the text has the braces of an object around it. */
    public static boolean hasBraces(String text) {
        return text.startsWith("{") && text.endsWith("}");
    }

    /** The elements of an array of strings, numbers and truth values, if the text is one. */
    public static Optional<List<Node>> list(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                return Optional.empty();
            }
            List<Node> elements = new ArrayList<>();
            while (isSimple(parser.nextToken())) {
                elements.add(literal(parser));
            }
            return parser.currentToken() == JsonToken.END_ARRAY && parser.nextToken() == null
                    ? Optional.of(elements)
                    : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /**
     * The value at the parser, which moves to its end. Null is none, and what has more structure than a list stays JSON
     * text.
     */
    static Optional<Value> value(JsonParser parser) throws IOException {
        if (!parser.currentToken().isStructStart()) {
            return isSimple(parser.currentToken()) ? Optional.of(Value.of(literal(parser))) : Optional.empty();
        }
        return Optional.of(structure(text(parser)));
    }

    /** An array of simple values is a list. Any other array, and an object, stays this text. */
    public static Value structure(String json) {
        return list(json).map(Value::of).orElseGet(() -> Value.ofText(json));
    }

    /** The array or the object at the parser, which moves to its end. */
    public static String text(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = FACTORY.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric()) {
                    copy.writeNumber(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
            } while (depth > 0 && parser.nextToken() != null);
        }
        return text.toString();
    }

    /** The text as a string of JSON, in its quotes. */
    public static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static boolean isSimple(@Nullable JsonToken token) {
        return token != null && token.isScalarValue() && token != JsonToken.VALUE_NULL;
    }

    /** The type of a string, a number or a truth value. */
    public static ValueType typeOf(JsonToken token) {
        return switch (token) {
            case VALUE_NUMBER_INT -> ValueType.INTEGER;
            case VALUE_NUMBER_FLOAT -> ValueType.DOUBLE;
            case VALUE_TRUE, VALUE_FALSE -> ValueType.BOOLEAN;
            default -> ValueType.STRING;
        };
    }

    private static Node literal(JsonParser parser) throws IOException {
        ValueType type = typeOf(parser.currentToken());
        return type.read(parser.getText())
                .orElseThrow(() -> new JsonParseException(parser, "this is not " + type.description()));
    }
}
