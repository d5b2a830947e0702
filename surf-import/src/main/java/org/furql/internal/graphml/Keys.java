package org.furql.internal.graphml;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furql.internal.value.ValueType;
import org.furql.internal.xml.Xml;

/** The keys of a file. A node's and an edge's may share an id, as in APOC's files. */
final class Keys {
    /** A node's position and its colour. */
    private static final List<String> GEPHIS = List.of("x", "y", "r", "g", "b");

    private static final List<String> TWO_OF_GEPHIS = List.of("x", "r");

    private final Map<String, Key> ofNodes = new LinkedHashMap<>();
    private final Map<String, Key> ofEdges = new LinkedHashMap<>();
    private final Set<Key> withDefaults = new LinkedHashSet<>();
    private final Set<String> edgeNames = new HashSet<>();
    private final Set<String> nodeNames = new HashSet<>();
    private final boolean quickToSeeGephi;
    private boolean drawn;
    private boolean untyped;

    /** In d559d18, the keys {@code x} and {@code r} were enough for a file to be taken for Gephi's. */
    Keys(boolean quickToSeeGephi) {
        this.quickToSeeGephi = quickToSeeGephi;
    }

    /** Reads the key element at the walk. A second pass finds it known. */
    void declare(Xml xml) {
        String id = xml.required("id");
        String domain = xml.attribute("for").orElse("all");
        boolean graphics = xml.attribute("yfiles.type").isPresent();
        // Our own export names the types that GraphML lacks in an attribute of its own.
        Optional<ValueType> type = xml.attribute("datatype")
                .flatMap(ValueType::named)
                .or(() -> xml.attribute("attr.type")
                        .map(name -> ValueType.named(name).orElse(ValueType.STRING)));
        String name = xml.attribute("attr.name").filter(text -> !text.isEmpty()).orElse(id);
        Key key = new Key(id, name, graphics ? Optional.of(ValueType.STRING) : type, xml.attribute("attr.list"));
        while (xml.nextChild()) {
            boolean fallback = xml.name().equals("default");
            String text = xml.text(xml::skip);
            if (fallback && !text.isBlank()) {
                key.setFallback(text);
            }
        }
        drawn |= graphics;
        if (domain.equals("node") || domain.equals("all")) {
            add(key, ofNodes, nodeNames);
        }
        if (domain.equals("edge") || domain.equals("all")) {
            add(key, ofEdges, edgeNames);
        }
    }

    private void add(Key key, Map<String, Key> keys, Set<String> names) {
        if (keys.putIfAbsent(key.id(), key) == null) {
            names.add(key.name());
            untyped |= !key.isTyped();
            key.fallback().ifPresent(text -> withDefaults.add(key));
        }
    }

    /** A key that is not declared is named by its id, and holds text. */
    Key find(String id, boolean onEdge) {
        Key key = (onEdge ? ofEdges : ofNodes).get(id);
        key = key == null ? (onEdge ? ofNodes : ofEdges).get(id) : key;
        return key == null ? new Key(id, id, Optional.of(ValueType.STRING), Optional.empty()) : key;
    }

    List<Key> withDefaults(boolean onEdge) {
        return withDefaults.isEmpty()
                ? List.of()
                : withDefaults.stream()
                        .filter(key -> key.equals((onEdge ? ofEdges : ofNodes).get(key.id())))
                        .toList();
    }

    boolean isEmpty() {
        return ofNodes.isEmpty() && ofEdges.isEmpty();
    }

    /** Whether some key's type must be told from its values. */
    boolean areUntyped() {
        return untyped;
    }

    /** Whether yEd wrote the file. */
    boolean areDrawn() {
        return drawn;
    }

    /** Whether labels have TinkerPop's keys, so that no other key holds them. */
    boolean areTinkerPops() {
        return nodeNames.contains(GraphmlReader.NODE_LABEL) || edgeNames.contains(GraphmlReader.EDGE_LABEL);
    }

    /** Whether an edge's {@code label} says what kind of edge it is, and is no caption for a drawing. */
    boolean labelTypesEdges() {
        return !drawn
                && !areTinkerPops()
                && !ofEdges.containsKey("edgelabel")
                && !nodeNames.containsAll(quickToSeeGephi ? TWO_OF_GEPHIS : GEPHIS);
    }

    /** Whether edges have labels that would be captions, had the file more of Gephi's keys. */
    boolean onlyLookLikeGephis() {
        return labelTypesEdges() && edgeNames.contains("label") && nodeNames.containsAll(TWO_OF_GEPHIS);
    }
}
