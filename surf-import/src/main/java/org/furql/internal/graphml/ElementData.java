package org.furql.internal.graphml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;

/** The data of one node or edge, and the labels that each tool's conventions find in it. */
final class ElementData {
    private static final String LABEL = "label";

    private final Keys keys;
    private final Map<String, Value> properties = new LinkedHashMap<>();
    private Optional<String> caption = Optional.empty();

    ElementData(Keys keys) {
        this.keys = keys;
    }

    void setCaption(String text) {
        caption = Optional.of(text);
    }

    boolean has(String name) {
        return properties.containsKey(name);
    }

    /** Several values of one key, as TinkerPop allows, are a list. */
    void add(String name, Value value) {
        properties.merge(
                name,
                value,
                (earlier, later) -> earlier.equals(later)
                        ? earlier
                        : Value.of(Stream.concat(earlier.literals().stream(), later.literals().stream())
                                .toList()));
    }

    /** APOC gives the labels as an attribute, and again as data. */
    Vertex node(Id id, Optional<String> apocLabels) {
        Optional<String> joined =
                apocLabels.or(() -> text("labels").filter(text -> text.startsWith(":") && !keys.areTinkerPops()));
        List<String> labels = new ArrayList<>();
        joined.ifPresent(text -> {
            Collections.addAll(labels, text.split(":"));
            dropEchoes(text, "labels", "TYPE");
        });
        take(GraphmlReader.NODE_LABEL)
                .ifPresent(text -> Collections.addAll(labels, text.split(GraphmlReader.BETWEEN_LABELS)));
        labels.removeIf(String::isBlank);
        caption.ifPresent(this::addCaption);
        return new Vertex(id, labels, properties);
    }

    /** APOC and Blueprints give the label as an attribute. */
    Optional<String> edgeLabel(Optional<String> attribute) {
        attribute.ifPresent(text -> dropEchoes(text, LABEL, "TYPE"));
        Optional<String> label = take(GraphmlReader.EDGE_LABEL)
                .or(() -> attribute)
                .or(() -> keys.labelTypesEdges() ? take(LABEL) : Optional.empty());
        caption.or(() -> keys.areTinkerPops() ? Optional.empty() : take("Edge Label"))
                .ifPresent(this::addCaption);
        return label.filter(text -> !text.isBlank());
    }

    Map<String, Value> properties() {
        return properties;
    }

    private void addCaption(String text) {
        add(LABEL, Value.ofText(text));
    }

    private void dropEchoes(String label, String... names) {
        Stream.of(names).filter(name -> text(name).equals(Optional.of(label))).forEach(properties::remove);
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(properties.get(name))
                .filter(Value.Single.class::isInstance)
                .map(Value::text);
    }

    private Optional<String> take(String name) {
        Optional<String> text = text(name);
        text.ifPresent(found -> properties.remove(name));
        return text;
    }
}
