package org.furql.internal.script;

import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.furql.internal.value.Values;

/** The graph that the scripts of one load build. A key is indexed from the first time that a node is sought by it. */
final class ScriptGraph {
    private final Set<ScriptNode> nodes = new ObjectLinkedOpenHashSet<>();
    private final Map<String, Set<ScriptNode>> byLabel = new HashMap<>();
    private final Map<String, Map<Object, Set<ScriptNode>>> byProperty = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();

    private long created;

    /** How many nodes and relationships were made so far. A deleted one still takes its memory. */
    long created() {
        return created;
    }

    Set<ScriptNode> nodes() {
        return nodes;
    }

    Set<ScriptNode> withLabel(String label) {
        return byLabel.getOrDefault(label, Set.of());
    }

    Set<ScriptNode> withProperty(String key, Object value) {
        Map<Object, Set<ScriptNode>> index = byProperty.get(key);
        if (index == null) {
            index = new HashMap<>();
            byProperty.put(key, index);
            for (ScriptNode node : nodes) {
                enter(index, node.get(key), node);
            }
        }
        return index.getOrDefault(Values.key(value), Set.of());
    }

    ScriptNode createNode(Script origin) {
        created++;
        ScriptNode node = origin.newNode();
        nodes.add(node);
        return node;
    }

    ScriptEdge createEdge(Script origin, ScriptNode start, String type, ScriptNode end, int offset) {
        created++;
        ScriptEdge edge = origin.newEdge(start, shared(type), end, offset);
        start.edges().add(edge);
        if (!end.equals(start)) {
            end.edges().add(edge);
        }
        return edge;
    }

    void setLabel(ScriptNode node, String label, boolean present) {
        Set<ScriptNode> labelled = byLabel.computeIfAbsent(label, absent -> new ObjectLinkedOpenHashSet<>());
        if (present && labelled.add(node)) {
            node.labels().add(shared(label));
        } else if (!present && labelled.remove(node)) {
            node.labels().remove(label);
        }
    }

    /** Null removes the property. */
    void set(Element element, String key, Object value) {
        Map<Object, Set<ScriptNode>> index = byProperty.get(key);
        if (index != null && element instanceof ScriptNode node) {
            leave(index, node.get(key), node);
            enter(index, value, node);
        }
        element.put(shared(key), value);
    }

    void delete(Element element) {
        if (element instanceof ScriptNode node && nodes.remove(node)) {
            List.copyOf(node.labels()).forEach(label -> setLabel(node, label, false));
            node.properties().keySet().forEach(key -> set(node, key, Values.NULL));
        }
        element.markDeleted();
    }

    /** Most values of a key belong to one node, which gets the smallest kind of set. */
    private static void enter(Map<Object, Set<ScriptNode>> index, Object value, ScriptNode node) {
        if (!Values.isNull(value)) {
            index.merge(Values.key(value), Set.of(node), (earlier, added) -> {
                Set<ScriptNode> all = earlier.size() == 1 ? new ObjectLinkedOpenHashSet<>(earlier) : earlier;
                all.add(node);
                return all;
            });
        }
    }

    private static void leave(Map<Object, Set<ScriptNode>> index, Object value, ScriptNode node) {
        Object key = Values.key(value);
        Set<ScriptNode> holders = index.getOrDefault(key, Set.of());
        if (holders.size() > 1) {
            holders.remove(node);
        } else {
            index.remove(key);
        }
    }

    private String shared(String name) {
        return names.computeIfAbsent(name, Function.identity());
    }
}
