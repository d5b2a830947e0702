package org.furql.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.GraphRelationship;
import org.furql.internal.value.Values;
import org.furql.internal.walk.WalkLiterals;

/** Values as Cypher users read them: {@code (:Person {name: "Ann"})-[:KNOWS]->(:Person)}. */
public final class CypherText {
    private CypherText() {}

    public static String of(Object value) {
        if (value instanceof StoredNode node) {
            return node(node);
        } else if (value instanceof GraphRelationship relationship) {
            return "[" + withProperties(":" + name(relationship.type()), relationship.properties()) + "]";
        } else if (value instanceof GraphPath path) {
            return path(path);
        } else if (value instanceof List<?> list) {
            return list.stream().map(CypherText::of).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return new TreeMap<>(map)
                    .entrySet().stream()
                            .map(entry -> name(entry.getKey().toString()) + ": " + of(entry.getValue()))
                            .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof String text ? WalkLiterals.quoted(text) : Values.text(value);
    }

    /** An imported node that has no properties shows its id. */
    public static Map<String, Object> shownProperties(StoredNode node) {
        Map<String, Object> properties = node.properties();
        Object id = properties.isEmpty() ? node.graph().property(node.term(), Mapping.ID) : Values.NULL;
        return Values.isNull(id) ? properties : Map.of("id", id);
    }

    /** A node of plain RDF also shows its name. */
    private static String node(StoredNode node) {
        Object id = node.graph().property(node.term(), Mapping.ID);

        String own = Values.isNull(id) && node.term().isURI()
                ? name(node.graph().names().name(node.term()))
                : "";
        String labels = node.labels().stream().map(label -> ":" + name(label)).collect(Collectors.joining());
        return "(" + withProperties(own + labels, shownProperties(node)) + ")";
    }

    private static String withProperties(String head, Map<String, Object> properties) {
        return properties.isEmpty() ? head : (head + " " + of(properties)).strip();
    }

    private static String path(GraphPath path) {
        StringBuilder text = new StringBuilder(of(path.nodes().get(0)));
        for (int i = 0; i < path.relationships().size(); i++) {
            GraphRelationship leg = path.relationships().get(i);
            text.append(leg.start().equals(path.nodes().get(i)) ? "-" + of(leg) + "->" : "<-" + of(leg) + "-")
                    .append(of(path.nodes().get(i + 1)));
        }
        return text.toString();
    }

    private static String name(String name) {
        return name.matches("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*") ? name : "`" + name.replace("`", "``") + "`";
    }
}
