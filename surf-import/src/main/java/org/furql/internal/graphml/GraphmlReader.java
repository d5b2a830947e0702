package org.furql.internal.graphml;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.xml.Xml;

/** Reads GraphML, one node or edge at a time. Nested graphs, as yEd's groups are, become part of the one graph. */
public final class GraphmlReader implements PropertyGraphReader {
    /** TinkerPop's key for a node's label. */
    public static final String NODE_LABEL = "labelV";

    /** TinkerPop's key for an edge's label. */
    public static final String EDGE_LABEL = "labelE";

    /** What stands between the labels of one node, as in Neptune and Neo4j's Gremlin. */
    public static final String BETWEEN_LABELS = "::";

    private final Input input;
    private final Keys keys;
    private final GraphIds ids = new GraphIds();
    private final boolean separatesGraphs;

    private GraphmlReader(Input input, Set<LegacyRule> legacy) throws IOException {
        this.input = input;
        this.keys = new Keys(legacy.contains(LegacyRule.GEPHI_KEYS));
        this.separatesGraphs = !legacy.contains(LegacyRule.SHARED_IDS) && GraphIds.mayBeIn(input);
    }

    /** Surveys the file, as far as its keys and its graphs need that. */
    public static GraphmlReader open(Input input, Set<LegacyRule> legacy, Consumer<String> warnings)
            throws IOException {
        GraphmlReader reader = new GraphmlReader(input, legacy);
        reader.walk(Optional.empty());
        int shared = reader.ids.settle();
        if (shared > 0) {
            warnings.accept(
                    input.name() + ": ids that several graphs declare, and that move into each graph's id space: "
                            + shared + LegacyRule.SHARED_IDS.advice());
        }
        if (reader.keys.onlyLookLikeGephis()) {
            warnings.accept(input.name()
                    + ": the key label gives the edges their labels, since x and r alone do not make the file Gephi's"
                    + LegacyRule.GEPHI_KEYS.advice());
        }
        return reader;
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public void read(PropertyGraphSink sink) throws IOException {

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

    /** Without a sink it is the survey, which learns the keys, the types that they leave open, and the ids. */
    private final class Pass {
        private final Xml xml;
        private Optional<PropertyGraphSink> sink;

        /** The graphs so far, and the place among them of the one at the walk. */
        private int graphs;

        private int graph = -1;

        Pass(Xml xml, Optional<PropertyGraphSink> sink) {
            this.xml = xml;
            this.sink = sink;
        }

        void readDocument() {
            if (xml.attribute("names").equals(Optional.of(EncodedNames.MARK))) {
                sink = sink.map(EncodedNames::new);
            }
            while (xml.nextChild()) {
                if (xml.name().equals("graph")
                        && sink.isEmpty()
                        && !keys.isEmpty()
                        && !keys.areUntyped()
                        && !separatesGraphs) {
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
            int outer = graph;
            graph = graphs++;
            if (sink.isEmpty()) {
                ids.declareGraph(xml.attribute("id"), outer);
            }
            while (xml.nextChild()) {
                readMember(undirected);
            }
            graph = outer;
        }

        private Id id(String attribute) {
            String text = xml.required(attribute);
            return sink.isEmpty()
                    ? Id.of(text)
                    : ids.resolve(text, graph)
                            .orElseThrow(() -> xml.error(
                                    text,
                                    "several graphs declare the id " + Wording.quote(text)
                                            + ", and this is in none of them\n"
                                            + "Give those nodes different ids, or make them one node"
                                            + " with --legacy shared-ids"));
        }

        private void readNode(boolean undirected) {
            Id id = id("id");
            if (sink.isEmpty() && separatesGraphs) {
                ids.declareNode(id.text(), graph);
            }
            Optional<String> labels = xml.attribute("labels");
            ElementData description = describe(false, undirected);
            sink.ifPresent(taker -> taker.node(description.node(id, labels)));
        }

        private void readEdge(boolean byDefault) {
            int line = xml.line();
            Id source = id("source");
            Id target = id("target");
            Optional<String> label = xml.attribute("label");
            boolean undirected = choice("directed", List.of("false", "0"), List.of("true", "1"))
                    .orElse(byDefault);
            ElementData description = describe(true, byDefault);
            sink.ifPresent(taker -> taker.edge(new Edge(
                    source, target, description.edgeLabel(label), undirected, description.properties(), line)));
        }

        private ElementData describe(boolean onEdge, boolean undirected) {
            ElementData description = new ElementData(keys);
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

        private void readData(Key key, ElementData description) {
            DataContent content = new DataContent(xml);
            content.caption().ifPresent(description::setCaption);
            if (!content.isDrawing() && !(keys.areDrawn() && content.text().isBlank())) {
                add(key, content.text(), description);
            }
        }

        private void add(Key key, String text, ElementData description) {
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
