package org.furql.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.furql.internal.input.Input;
import org.furql.internal.input.Unfenced;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.store.DataError;

/**
 * A file of JSON values, between which may stand remarks and Markdown's fences. Its faults become errors with a place.
 */
public record JsonFile(Input input, JsonParser parser) {
    /** What a reader does with the file. */
    @FunctionalInterface
    public interface Reading {
        void read(JsonFile file) throws IOException;
    }

    public static void read(Input input, Reading reading) throws IOException {
        try (Reader text = input.text();
                JsonParser parser = parser(text)) {
            JsonFile file = new JsonFile(input, parser);
            try {
                reading.read(file);
            } catch (JsonProcessingException e) {
                throw file.error(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), problem(e));
            }
        }
    }

    static JsonParser parser(Reader text) throws IOException {
        return Json.FACTORY
                .createParser(new Unfenced(text))
                .enable(JsonReadFeature.ALLOW_YAML_COMMENTS.mappedFeature())
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS.mappedFeature());
    }

    private static String problem(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException) {
            return "this is beyond the limits for JSON\nValues nest at most " + Json.MAX_DEPTH
                    + " deep. A string has at most " + Json.MAX_STRING + " characters, a key 50000 and a number 1000.";
        }
        String message = failure.getOriginalMessage();
        return failure instanceof JsonEOFException || message.contains("end-of-input")
                ? "the file ends too early; it may not have been copied in full"
                : "this is not JSON: " + message.replaceFirst("(?s)( \\(for |: enable |: maybe a ).*", "");
    }

    /** Refuses any other token than this one. */
    public void expect(JsonToken token, String description) throws IOException {
        if (parser.currentToken() == null) {
            throw input.error("the file is empty");
        } else if (parser.currentToken() != token) {
            throw error("expected " + description + ", but found " + Wording.quote(parser.getText()));
        }
    }

    /** The line of the current token. */
    public int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** An error at the current token. */
    public DataError error(String problem) {
        return error(parser.currentTokenLocation(), problem);
    }

    DataError error(JsonLocation place, String problem) {
        return input.error(place.getLineNr(), place.getColumnNr(), problem);
    }
}
