package org.furql.internal.gexf;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.furql.internal.input.Input;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.KnownValues;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.value.ValueType;
import org.furql.internal.xml.Xml;

/** Reads GEXF, one node or edge at a time. Nested nodes become part of the one graph, and the drawing is left out. */
public record GexfReader(Input input) implements PropertyGraphReader {
    private static final String WEIGHT = "weight";
    private static final GexfAttribute OWN_WEIGHT =
            new GexfAttribute(WEIGHT, ValueType.DOUBLE, false, Optional.empty());

    /** The attributes that say when something is. */
    private static final List<String> TIMES = List.of("start", "end", "startopen", "endopen", "timestamp");

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        try (Xml xml = new Xml(input)) {
            if (!xml.nextChild() || !xml.name().equals("gexf")) {
                throw xml.error("<", "this is not GEXF, whose outermost element is <gexf>");
            }
            new Pass(xml, sink).readMembers(Optional.empty());
            xml.nextChild();
        }
    }

    private static final class Pass {
        private final Xml xml;
        private final PropertyGraphSink sink;
        private final KnownValues known = new KnownValues();

        /** By their ids. */
        private final Map<String, GexfAttribute> ofNodes = new LinkedHashMap<>();

        private final Map<String, GexfAttribute> ofEdges = new LinkedHashMap<>();
        private boolean undirected = true;

        Pass(Xml xml, PropertyGraphSink sink) {
            this.xml = xml;
            this.sink = sink;
        }

        /** Reads the children of the element at the walk. The parent is the node that they are nested in. */
        void readMembers(Optional<String> parent) {
            while (xml.nextChild()) {
                switch (xml.name()) {
                    case "graph" -> {
                        undirected = isUndirected("defaultedgetype").orElse(true);
                        readMembers(parent);
                    }
                    case "attributes" -> readAttributes();
                    case "nodes", "edges" -> readMembers(parent);
                    case "node" -> readNode(parent);
                    case "edge" -> readEdge();
                    default -> xml.skip();
                }
            }
        }

        private Optional<Boolean> isUndirected(String attribute) {
            return xml.attribute(attribute).map(type -> switch (type.strip().toLowerCase(Locale.ROOT)) {
                case "directed" -> false;
                case "undirected", "mutual" -> true;
                default ->
                    throw xml.error(
                            type, attribute + " is directed, undirected or mutual, and not " + Wording.quote(type));
            });
        }

        private void readAttributes() {
            String kind = xml.attribute("class").orElse("node");
            Map<String, GexfAttribute> declared =
                    kind.equals("edge") ? ofEdges : kind.equals("node") ? ofNodes : new HashMap<>();
            while (xml.nextChild()) {
                if (xml.name().equals("attribute")) {
                    declared.put(xml.required("id"), GexfAttribute.read(xml));
                } else {
                    xml.skip();
                }
            }
        }

        private void readNode(Optional<String> parent) {
            String id = xml.required("id");
            Map<String, Value> properties = lifetime("the node " + id);
            xml.attribute("label").ifPresent(label -> properties.put("label", Value.ofText(label)));
            xml.attribute("pid").or(() -> parent).ifPresent(outer -> properties.put("pid", Value.ofText(outer)));
            describe(properties, ofNodes, Optional.of(id));
            sink.node(new Vertex(Id.of(id), List.of(), properties));
        }

        /** Beside a kind, the label is only a caption. */
        private void readEdge() {
            int line = xml.line();
            Id source = Id.of(xml.required("source"));
            Id target = Id.of(xml.required("target"));
            boolean both = isUndirected("type").orElse(undirected);
            Optional<String> kind = xml.attribute("kind").filter(text -> !text.isBlank());
            Optional<String> label = xml.attribute("label").filter(text -> !text.isBlank());
            Map<String, Value> properties = lifetime("this edge");
            label.filter(caption -> kind.isPresent())
                    .ifPresent(caption -> properties.put("label", Value.ofText(caption)));
            xml.attribute(WEIGHT)
                    .flatMap(text -> OWN_WEIGHT.value(text, known, xml))
                    .ifPresent(weight -> properties.put(WEIGHT, weight));
            describe(properties, ofEdges, Optional.empty());
            properties.computeIfAbsent(
                    WEIGHT, absent -> OWN_WEIGHT.value("1.0", known, xml).orElseThrow());
            sink.edge(new Edge(source, target, kind.or(() -> label), both, properties, line));
        }

        /** The one span in which the element exists, as properties. */
        private Map<String, Value> lifetime(String element) {
            if (xml.attribute("timestamps").or(() -> xml.attribute("intervals")).isPresent()) {
                throw xml.error("<", GexfAttribute.overTime(element));
            }
            Map<String, Value> properties = new LinkedHashMap<>();
            for (String name : TIMES) {
                xml.attribute(name)
                        .ifPresent(time -> properties.put(
                                name,
                                known.number(time)
                                        .or(() -> known.read(ValueType.DATE, time))
                                        .orElseGet(() -> Value.ofText(time))));
            }
            return properties;
        }

        private void describe(
                Map<String, Value> properties, Map<String, GexfAttribute> declared, Optional<String> node) {
            while (xml.nextChild()) {
                switch (xml.name()) {
                    case "attvalues" -> {
                        while (xml.nextChild()) {
                            readValue(properties, declared);
                        }
                    }
                    case "nodes", "edges" -> readMembers(node);
                    case "spells", "slices" ->
                        throw xml.error("<" + xml.name(), GexfAttribute.overTime("<" + xml.name() + ">"));
                    default -> xml.skip();
                }
            }
            for (GexfAttribute attribute : declared.values()) {
                attribute
                        .fallback()
                        .filter(text -> !properties.containsKey(attribute.title()))
                        .flatMap(text -> attribute.value(text, known, xml))
                        .ifPresent(value -> properties.put(attribute.title(), value));
            }
        }

        /** An attribute that is not declared is named by its id, and holds text. */
        private void readValue(Map<String, Value> properties, Map<String, GexfAttribute> declared) {
            String id = xml.attribute("id").isPresent() && xml.attribute("for").isEmpty()
                    ? xml.required("id")
                    : xml.required("for");
            GexfAttribute attribute = declared.getOrDefault(
                    id,
                    id.equals(WEIGHT) ? OWN_WEIGHT : new GexfAttribute(id, ValueType.STRING, false, Optional.empty()));
            if (TIMES.stream().anyMatch(time -> xml.attribute(time).isPresent())) {
                throw xml.error("<attvalue", GexfAttribute.overTime(attribute.title()));
            }
            String key = attribute.title().equalsIgnoreCase(WEIGHT) ? WEIGHT : attribute.title();
            attribute
                    .value(xml.attribute("value").orElse(""), known, xml)
                    .ifPresent(value -> properties.put(key, value));
            xml.skip();
        }
    }
}
