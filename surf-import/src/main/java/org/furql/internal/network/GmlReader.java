package org.furql.internal.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Input;
import org.furql.internal.network.GmlTokens.Kind;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.KnownValues;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.value.ValueType;

/** Reads the Graph Modelling Language. The keys of a nested list become properties named as in {@code outer.inner}. */
public record GmlReader(Input input) implements PropertyGraphReader {
    private static final int DEEPEST = 200;

    /** What editors keep of a drawing. */
    private static final Set<String> DRAWING = Set.of("graphics", "LabelGraphics", "edgeAnchor");

    /** By this NetworkX tells a list of one element from that element. */
    private static final String LIST_START = "_networkx_list_start";

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        // The graph may say that it is directed after its edges.
        boolean directed;
        try (GmlTokens tokens = new GmlTokens(input)) {
            directed = new Pass(tokens).isDirected();
        }
        try (GmlTokens tokens = new GmlTokens(input)) {
            new Pass(tokens).readAll(sink, directed);
        }
    }

    private final class Pass {
        private final GmlTokens tokens;
        private final KnownValues values = new KnownValues();
        private String key = "";

        /** Of the token that starts the value of {@link #key}. */
        private Kind kind = Kind.END;

        Pass(GmlTokens tokens) {
            this.tokens = tokens;
        }

        boolean isDirected() throws IOException {
            requireGraph();
            while (nextEntry(Kind.CLOSE)) {
                if (key.equals("directed")) {
                    return truth(scalar());
                }
                skip(1);
            }
            return false;
        }

        void readAll(PropertyGraphSink sink, boolean directed) throws IOException {
            requireGraph();
            while (nextEntry(Kind.CLOSE)) {
                long line = tokens.line();
                if (key.equals("node")) {
                    Map<String, Value> properties = properties();
                    sink.node(new Vertex(take(properties, "id", "node", line), List.of(), properties));
                } else if (key.equals("edge")) {
                    sink.edge(edge(properties(), directed, line));
                } else {
                    skip(1);
                }
            }
            if (findGraph()) {
                throw tokens.error("this starts a second graph\nGive each graph a file of its own.");
            }
        }

        private void requireGraph() throws IOException {
            if (!findGraph()) {
                throw input.error("this is not GML, which has its nodes and edges in graph [ … ]");
            }
        }

        private boolean findGraph() throws IOException {
            while (nextEntry(Kind.END)) {
                if (key.equals("graph") && kind == Kind.OPEN) {
                    return true;
                }
                skip(1);
            }
            return false;
        }

        /** Gephi says of each edge whether it is directed. */
        private Edge edge(Map<String, Value> properties, boolean directed, long line) {
            Id source = take(properties, "source", "edge", line);
            Id target = take(properties, "target", "edge", line);
            properties.remove("id");
            Optional<String> label = Optional.ofNullable(properties.remove("label"))
                    .map(Value::text)
                    .filter(text -> !text.isBlank());
            Value own = properties.remove("directed");
            return new Edge(source, target, label, !(own == null ? directed : truth(own)), properties, line);
        }

        private Id take(Map<String, Value> properties, String name, String element, long line) {
            if (!(properties.remove(name) instanceof Value.Single id)
                    || id.text().isEmpty()) {
                throw input.error(line, element, "this " + element + " must have one " + name);
            }
            return Id.of(id.text());
        }

        private boolean truth(Value value) {
            return ValueType.BOOLEAN
                    .read(value.text())
                    .map(literal -> Boolean.valueOf(literal.getLiteralLexicalForm()))
                    .orElseThrow(() -> tokens.error("directed is 0 or 1, and not " + Wording.quote(value.text())));
        }

        /** Reads a key and the start of its value, unless this token comes, which ends the list. */
        private boolean nextEntry(Kind end) throws IOException {
            Kind next = tokens.next();
            if (next == end) {
                return false;
            }
            requireMore(next);
            key = tokens.text();
            if (next != Kind.WORD || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                throw tokens.error("expected a key of GML, but found " + Wording.quote(key));
            }
            kind = tokens.next();
            requireMore(kind);
            if (kind == Kind.CLOSE) {
                throw tokens.error("the key " + Wording.quote(key) + " has no value");
            }
            return true;
        }

        private void requireMore(Kind next) {
            if (next == Kind.END) {
                throw input.error("the file ends too early; it may not have been copied in full");
            }
        }

        private void skip(int depth) throws IOException {
            if (kind == Kind.OPEN) {
                requireShallow(depth);
                while (nextEntry(Kind.CLOSE)) {
                    skip(depth + 1);
                }
            }
        }

        private void requireShallow(int depth) {
            if (depth > DEEPEST) {
                throw tokens.error("lists nest more than " + DEEPEST + " deep");
            }
        }

        /** Several values of one key are a list. */
        private Map<String, Value> properties() throws IOException {
            if (kind != Kind.OPEN) {
                throw tokens.error("expected [ after " + key);
            }
            Map<String, List<Value>> all = new LinkedHashMap<>();
            readList("", all, 2);
            Map<String, Value> properties = new LinkedHashMap<>();
            all.forEach((name, found) -> properties.put(
                    name,
                    found.size() == 1
                            ? found.get(0)
                            : Value.of(found.stream()
                                    .filter(value -> !value.text().equals(LIST_START))
                                    .map(value -> value.literals().get(0))
                                    .toList())));
            return properties;
        }

        private void readList(String prefix, Map<String, List<Value>> all, int depth) throws IOException {
            requireShallow(depth);
            while (nextEntry(Kind.CLOSE)) {
                if (kind != Kind.OPEN) {
                    all.computeIfAbsent(prefix.isEmpty() ? key : prefix + key, absent -> new ArrayList<>(1))
                            .add(scalar());
                } else if (DRAWING.contains(key)) {
                    skip(depth + 1);
                } else {
                    readList(StringUtils.abbreviate(prefix + key, 1000) + ".", all, depth + 1);
                }
            }
        }

        /** Some tools write a word without its quotes. */
        private Value scalar() {
            if (kind != Kind.STRING) {
                String word = tokens.text();
                return values.number(word).orElseGet(() -> Value.ofText(word));
            }
            String text = tokens.string();
            if (text.startsWith("<[") && text.endsWith(">")) {
                throw tokens.error(
                        key + " has values over time, which cannot be loaded\nExport the graph of one moment.");
            }
            return Value.ofText(text);
        }
    }
}
