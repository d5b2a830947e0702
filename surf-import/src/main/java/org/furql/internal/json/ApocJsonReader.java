package org.furql.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furql.internal.input.Input;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;

/**
 * Reads what {@code apoc.export.json} writes, one node or relationship at a time, in each of its layouts: lines, one
 * array, or an object whose {@code nodes} and {@code rels} are arrays or maps by id.
 */
public record ApocJsonReader(Input input) implements PropertyGraphReader {
    private static final Set<String> COLLECTIONS = Set.of("nodes", "rels", "relationships");

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        JsonFile.read(input, file -> new Pass(file, sink).readAll());
    }

    /** The members of a node, of a relationship, or of one of its ends. */
    private static final class Item {
        private final JsonLocation place;
        private final Map<String, String> words = new HashMap<>();
        private final Map<String, Item> ends = new HashMap<>();
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Value> properties = new LinkedHashMap<>();
        private boolean collection;

        Item(JsonLocation place) {
            this.place = place;
        }
    }

    private static final class Pass {
        private final JsonFile file;
        private final JsonParser parser;
        private final PropertyGraphSink sink;
        private final Set<Id> declared = new HashSet<>();

        Pass(JsonFile file, PropertyGraphSink sink) {
            this.file = file;
            this.parser = file.parser();
            this.sink = sink;
        }

        void readAll() throws IOException {
            while (parser.nextToken() != null) {
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    readMembers();
                } else {
                    give(item(true));
                }
            }
        }

        private void readMembers() throws IOException {
            while (!parser.nextValue().isStructEnd()) {
                give(item(false));
            }
        }

        private Item item(boolean outermost) throws IOException {
            file.expect(JsonToken.START_OBJECT, "an object");
            Item item = new Item(parser.currentTokenLocation());
            while (parser.nextValue() != JsonToken.END_OBJECT) {
                String member = parser.currentName();
                if (outermost
                        && COLLECTIONS.contains(member)
                        && parser.currentToken().isStructStart()) {
                    item.collection = true;
                    readMembers();
                } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
                    readMember(member, item);
                }
            }
            return item;
        }

        private void readMember(String member, Item item) throws IOException {
            switch (member) {
                case "type", "id", "label" -> item.words.put(member, word());
                case "start", "end" -> item.ends.put(member, end());
                case "labels" -> {
                    file.expect(JsonToken.START_ARRAY, "an array of labels");
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        item.labels.add(word());
                    }
                }
                case "properties" -> {
                    file.expect(JsonToken.START_OBJECT, "an object of properties");
                    item.properties.putAll(Json.members(parser));
                }
                default -> parser.skipChildren();
            }
        }

        /** Memgraph, and APOC in some versions, give only the id. */
        private Item end() throws IOException {
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                return item(false);
            }
            Item end = new Item(parser.currentTokenLocation());
            end.words.put("id", word());
            return end;
        }

        private String word() throws IOException {
            if (!parser.currentToken().isNumeric()) {
                file.expect(JsonToken.VALUE_STRING, "a string");
            }
            if (parser.getText().isEmpty()) {
                throw file.error(parser.currentTokenLocation(), "an id or a label cannot be empty");
            }
            return parser.getText();
        }

        private void give(Item item) {
            String type = item.words.getOrDefault("type", "").strip().toLowerCase(Locale.ROOT);
            if (type.equals("node")) {
                declare(item);
            } else if (type.equals("relationship")) {
                sink.edge(new Edge(
                        end(item, "start"),
                        end(item, "end"),
                        Optional.ofNullable(item.words.get("label")),
                        false,
                        item.properties,
                        item.place.getLineNr()));
            } else if (!item.collection) {
                throw file.error(
                        item.place,
                        "this object's \"type\" is neither \"node\" nor \"relationship\"\n"
                                + "Export the graph with apoc.export.json.all, .data or .graph; .query writes rows.");
            }
        }

        /** An end repeats its node's labels and properties, which count where the file leaves the node out. */
        private Id end(Item relationship, String side) {
            Item end = relationship.ends.get(side);
            if (end == null) {
                throw file.error(relationship.place, "this relationship has no \"" + side + "\"");
            }
            Id id = id(end);
            if (!(end.labels.isEmpty() && end.properties.isEmpty()) && !declared.contains(id)) {
                declare(end);
            }
            return id;
        }

        private void declare(Item node) {
            declared.add(id(node));
            sink.node(new Vertex(id(node), node.labels, node.properties));
        }

        private Id id(Item node) {
            String id = node.words.get("id");
            if (id == null) {
                throw file.error(node.place, "this node has no \"id\"");
            }
            return Id.of(id);
        }
    }
}
