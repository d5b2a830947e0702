package org.furql.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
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
        return Optional.of(list(text.toString())
                .map(Value::of)
                .orElseGet(() -> Value.of(NodeFactory.createLiteralString(text.toString()))));
    }

    private static boolean isSimple(@Nullable JsonToken token) {
        return token != null && token.isScalarValue() && token != JsonToken.VALUE_NULL;
    }

    private static Node literal(JsonParser parser) throws IOException {
        ValueType type = switch (parser.currentToken()) {
            case VALUE_NUMBER_INT -> ValueType.INTEGER;
            case VALUE_NUMBER_FLOAT -> ValueType.DOUBLE;
            case VALUE_TRUE, VALUE_FALSE -> ValueType.BOOLEAN;
            default -> ValueType.STRING;
        };
        return type.read(parser.getText())
                .orElseThrow(() -> new JsonParseException(parser, "this is not " + type.description()));
    }
}
