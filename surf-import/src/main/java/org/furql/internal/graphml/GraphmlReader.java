package org.furql.internal.graphml;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.furql.internal.input.Input;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;

/** Reads GraphML, one node or edge at a time. Nested graphs, as yEd's groups are, become part of the one graph. */
public final class GraphmlReader implements PropertyGraphReader {
    /** TinkerPop's key for a node's label. */
    public static final String NODE_LABEL = "labelV";

    /** TinkerPop's key for an edge's label. */
    public static final String EDGE_LABEL = "labelE";

    /** What stands between the labels of one node, as in Neptune and Neo4j's Gremlin. */
    public static final String BETWEEN_LABELS = "::";

    private final Input input;
    private final Keys keys = new Keys();
    private boolean surveyed;

    public GraphmlReader(Input input) {
        this.input = input;
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        if (!surveyed) {
            walk(Optional.empty());
            surveyed = true;
        }
        walk(Optional.of(sink));
    }

    private void walk(Optional<PropertyGraphSink> sink) throws IOException {
        try (Xml xml = new Xml(input)) {
            if (!xml.nextChild() || !xml.name().equals("graphml")) {
                throw xml.error("<", "this is not GraphML, whose outermost element is <graphml>");
            }
            new Pass(xml, sink).readDocument();
        }
    }

    /** Without a sink it is the survey, which learns the keys, and the types that they leave open. */
    private final class Pass {
        private final Xml xml;
        private Optional<PropertyGraphSink> sink;

        Pass(Xml xml, Optional<PropertyGraphSink> sink) {
            this.xml = xml;
            this.sink = sink;
        }

        void readDocument() {
            if (xml.attribute("names").equals(Optional.of(EncodedNames.MARK))) {
                sink = sink.map(EncodedNames::new);
            }
            while (xml.nextChild()) {
                if (xml.name().equals("graph") && sink.isEmpty() && !keys.isEmpty() && !keys.areUntyped()) {
                    return;
                }
                readMember(false);
            }
            xml.nextChild();
        }

        private void readMember(boolean undirected) {
            switch (xml.name()) {
                case "key" -> keys.declare(xml);
                case "graph" -> readGraph(undirected);
                case "node" -> readNode(undirected);
                case "edge" -> readEdge(undirected);
                case "hyperedge" ->
                    throw xml.error(
                            "<hyperedge",
                            "a hyperedge cannot be loaded\nMake it a node, with an edge to each of its ends.");
                case "locator" ->
                    throw xml.error(
                            "<locator",
                            "this refers to another document, and a load fetches nothing\n"
                                    + "Put the graph into the file.");
                default -> xml.skip();
            }
        }

        private void readGraph(boolean inherited) {
            boolean undirected = choice("edgedefault", List.of("undirected"), List.of("directed"))
                    .orElse(inherited);
            while (xml.nextChild()) {
                readMember(undirected);
            }
        }

        private void readNode(boolean undirected) {
            Id id = Id.of(xml.required("id"));
            Optional<String> labels = xml.attribute("labels");
            Description description = describe(false, undirected);
            sink.ifPresent(taker -> taker.node(description.node(id, labels)));
        }

        private void readEdge(boolean byDefault) {
            int line = xml.line();
            Id source = Id.of(xml.required("source"));
            Id target = Id.of(xml.required("target"));
            Optional<String> label = xml.attribute("label");
            boolean undirected = choice("directed", List.of("false", "0"), List.of("true", "1"))
                    .orElse(byDefault);
            Description description = describe(true, byDefault);
            sink.ifPresent(taker -> taker.edge(new Edge(
                    source, target, description.edgeLabel(label), undirected, description.properties(), line)));
        }

        private Description describe(boolean onEdge, boolean undirected) {
            Description description = new Description(keys);
            while (xml.nextChild()) {
                if (xml.name().equals("data")) {
                    readData(keys.find(xml.required("key"), onEdge), description);
                } else {
                    readMember(undirected);
                }
            }
            for (Key key : keys.withDefaults(onEdge)) {
                if (!description.has(key.name())) {
                    add(key, key.fallback().orElseThrow(), description);
                }
            }
            return description;
        }

        private void readData(Key key, Description description) {
            Content content = new Content(xml);
            content.caption().ifPresent(description::setCaption);
            if (!content.isDrawing() && !(keys.areDrawn() && content.text().isBlank())) {
                add(key, content.text(), description);
            }
        }

        private void add(Key key, String text, Description description) {
            if (sink.isEmpty()) {
                key.observe(text);
            } else {
                key.read(text, problem -> xml.error(text.strip(), problem))
                        .ifPresent(value -> description.add(key.name(), value));
            }
        }

        private Optional<Boolean> choice(String attribute, List<String> yes, List<String> no) {
            return xml.attribute(attribute).map(value -> {
                String word = value.strip().toLowerCase(Locale.ROOT);
                if (!yes.contains(word) && !no.contains(word)) {
                    throw xml.error(
                            value,
                            attribute + " is " + no.get(0) + " or " + yes.get(0) + ", and not " + Wording.quote(value));
                }
                return yes.contains(word);
            });
        }
    }
}
