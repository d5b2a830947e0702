package org.furql.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file of JSON that is no RDF holds, as far as its start tells. */
public enum JsonLayout {
    /** Objects that have a {@code type}, which is {@code node} or {@code relationship}. */
    APOC,
    /** The nodes and the edges in lists of their own, or Cytoscape's elements. */
    NODE_LINK,
    /** Several objects, in an array or one after the other. */
    ROWS,
    /** One object, which may be a row or no data at all. */
    SINGLE;

    private static final Pattern APOC_TYPE = Pattern.compile("\"type\"\\s*:\\s*\" *(?i:node|relationship) *\"");
    private static final Set<String> EDGES = Set.of("links", "edges", "elements", "adjacency");

    /** Where the first of APOC's items states its type, if there is one. */
    public static OptionalInt apocType(String head) {
        Matcher type = APOC_TYPE.matcher(head);
        return type.find() ? OptionalInt.of(type.start()) : OptionalInt.empty();
    }

    public static JsonLayout of(String head) throws IOException {
        Set<String> keys = new HashSet<>();
        Set<String> structures = new HashSet<>();
        boolean array = false;
        boolean several = false;
        try (JsonParser parser = JsonFile.parser(new StringReader(head))) {
            array = parser.nextToken() == JsonToken.START_ARRAY;
            if ((array ? parser.nextToken() : parser.currentToken()) == JsonToken.START_OBJECT) {
                readKeys(parser, keys, structures);
            }
            several = array || parser.nextToken() == JsonToken.START_OBJECT;
        } catch (JsonProcessingException cutOrFaulty) {
            // The keys so far must do. The reader tells a fault.
        }
        boolean lists = !several && (structures.stream().anyMatch(EDGES::contains) || keys.contains("multigraph"));
        boolean elements = array
                && structures.contains("data")
                && Collections.disjoint(keys, Set.of("id", "source", "from", "src", "subject", "head"));
        if (lists || elements) {
            return NODE_LINK;
        } else if (apocType(head).isPresent() && !keys.contains("source") && !keys.contains("directed")) {
            return APOC;
        } else if (several) {
            return ROWS;
        }
        return structures.contains("nodes") || structures.contains("graph") ? NODE_LINK : SINGLE;
    }

    private static void readKeys(JsonParser parser, Set<String> keys, Set<String> structures) throws IOException {
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            keys.add(parser.currentName());
            if (parser.currentToken().isStructStart()) {
                structures.add(parser.currentName());
                parser.skipChildren();
            }
        }
    }
}
