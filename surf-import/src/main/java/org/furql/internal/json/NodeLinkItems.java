package org.furql.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.value.ValueType;

/** Walks the nodes and the edges of node-link JSON, and gives each as its members. */
final class NodeLinkItems {
    private final JsonFile file;
    private final JsonParser parser;
    private final Consumer<Item> nodes;
    private final Consumer<Item> edges;
    private Optional<Boolean> directed = Optional.empty();
    private boolean hasLists;

    /** The members may be changed. */
    record Item(Map<String, Value> members, int line) {}

    NodeLinkItems(JsonFile file, Consumer<Item> nodes, Consumer<Item> edges) {
        this.file = file;
        this.parser = file.parser();
        this.nodes = nodes;
        this.edges = edges;
    }

    /** Reads the file, and tells whether it says that its edges are undirected. */
    boolean read() throws IOException {
        if (parser.nextToken() == JsonToken.START_ARRAY) {
            readList(this::element);
        } else {
            readGraph();
        }
        if (parser.nextToken() != null) {
            throw file.error("the graph has ended, and more follows it\nGive each graph a file of its own.");
        } else if (!hasLists) {
            throw file.input().error("this JSON has no list of \"nodes\", \"links\" or \"edges\"");
        }
        return directed.equals(Optional.of(false));
    }

    private void readGraph() throws IOException {
        file.expect(JsonToken.START_OBJECT, "an object");
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            JsonToken token = parser.currentToken();
            String key = parser.currentName();
            if (key.equals("directed") && token != JsonToken.VALUE_NULL) {
                directed = Optional.of(truth());
            } else if (token.isStructStart()) {
                readMember(key, token == JsonToken.START_OBJECT);
            }
        }
    }

    private boolean truth() throws IOException {
        return Boolean.parseBoolean(ValueType.BOOLEAN
                .read(parser.getText())
                .orElseThrow(() -> file.error("\"directed\" is true or false"))
                .getLiteralLexicalForm());
    }

    private void readMember(String key, boolean object) throws IOException {
        // NetworkX says first whether its graph is directed, and its "graph" holds only attributes.
        if (object && (key.equals("elements") || (key.equals("graph") && directed.isEmpty()))) {
            readGraph();
            return;
        }
        switch (key) {
            case "nodes" -> readList(nodes);
            case "links", "edges" -> readList(edges);
            case "elements" -> readList(this::element);
            case "options" -> readOptions(Json.text(parser));
            case "adjacency", "hyperedges" ->
                throw file.error("\"" + key + "\" is not read\n"
                        + "List the edges under \"edges\", each with a \"source\" and a \"target\", as"
                        + " nx.node_link_data does.");
            default -> parser.skipChildren();
        }
    }

    /** Graphology's. */
    private void readOptions(String json) {
        Json.object(json)
                .map(options -> options.get("type"))
                .filter(type -> type.text().equals("undirected"))
                .ifPresent(type -> directed = Optional.of(false));
    }

    private void element(Item item) {
        (item.members().containsKey("source") && item.members().containsKey("target") ? edges : nodes).accept(item);
    }

    /** An array, or an object whose keys are the ids. */
    private void readList(Consumer<Item> taker) throws IOException {
        hasLists = true;
        boolean keyed = parser.currentToken() == JsonToken.START_OBJECT;
        while (!parser.nextValue().isStructEnd()) {
            Item item = new Item(new LinkedHashMap<>(), file.line());
            if (keyed) {
                item.members().put("id", Value.ofText(parser.currentName()));
            }
            if (parser.currentToken().isScalarValue()) {
                Json.value(parser).ifPresent(id -> item.members().putIfAbsent("id", id));
            } else {
                file.expect(JsonToken.START_OBJECT, "an object");
                readItem(item.members());
            }
            taker.accept(item);
        }
    }

    /** What Cytoscape has beside an element's {@code data} is its drawing. */
    private void readItem(Map<String, Value> members) throws IOException {
        Map<String, Value> data = Map.of();
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (key.equals("data") && parser.currentToken() == JsonToken.START_OBJECT) {
                data = Json.members(parser);
            } else {
                Json.value(parser).ifPresent(value -> members.put(key, value));
            }
        }
        if (!data.isEmpty() && Stream.of("id", "key", "source", "from").noneMatch(members::containsKey)) {
            members.clear();
        }
        data.forEach(members::putIfAbsent);
    }
}
