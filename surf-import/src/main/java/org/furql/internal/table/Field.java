package org.furql.internal.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.internal.value.ValueType;

/**
 * What a header says of one column.
 *
 * @param key the property that its cells go to; empty for none
 * @param space the id space of a column of ids
 * @param zone the time zone of values that name none; empty for none
 */
record Field(Role role, String key, String space, Optional<ValueType> type, Shape shape, String zone) {
    /** How many values a cell holds. */
    enum Shape {
        SINGLE,
        LIST,
        /** Numbers between semicolons, whatever separates the elements of lists. */
        VECTOR
    }
    /** A column's job. */
    enum Role {
        ID,
        SOURCE,
        TARGET,
        /** A node's labels, or an edge's one. */
        LABEL,
        /** An edge's label. */
        TYPE,
        PROPERTY,
        IGNORED,
        /** Of a type that is not known. */
        UNKNOWN
    }

    /** {@code name:type(space)[]{options}}, where Neptune has a cardinality in the place of the space. */
    private static final Pattern TYPED =
            Pattern.compile("(?s)(?<name>[^{]*?)\\s*(?<!\\\\):\\s*(?<type>[-+]?\\w++" + "(?i: (?:date)?time)?)\\s*+"
                    + "(?:\\((?<space>[^)]*+)\\))?\\s*+(?<list>\\[\\s*+])?\\s*+(?<options>\\{.*})?");

    private static final Map<String, Role> NEO4J_TYPES = Map.of(
            "id", Role.ID,
            "start_id", Role.SOURCE,
            "end_id", Role.TARGET,
            "label", Role.LABEL,
            "+label", Role.LABEL,
            "type", Role.TYPE,
            "ignore", Role.IGNORED);
    private static final Map<String, Role> GREMLIN_NAMES =
            Map.of("~id", Role.ID, "~from", Role.SOURCE, "~to", Role.TARGET, "~label", Role.LABEL);
    private static final Map<String, Role> APOC_NAMES = Map.of(
            "_id", Role.ID, "_start", Role.SOURCE, "_end", Role.TARGET, "_labels", Role.LABEL, "_type", Role.TYPE);

    /** A column of a table as neo4j-admin or Neptune reads it. */
    static Field marked(String heading) {
        return byName(heading, GREMLIN_NAMES).orElseGet(() -> typed(heading));
    }

    /** A column of a table as APOC writes it. */
    static Field ofApoc(String heading) {
        return byName(heading, APOC_NAMES).orElseGet(() -> plain(heading));
    }

    /** A property. A colon is part of its name, unless a type follows. */
    static Field plain(String heading) {
        Field typed = typed(heading);
        return typed.role == Role.PROPERTY && typed.type.isPresent() ? typed : of(Role.PROPERTY, heading);
    }

    static Field of(Role role, String key) {
        return new Field(role, key, "", Optional.empty(), Shape.SINGLE, "");
    }

    /** Whether {@code --column-type} can give a column this type. */
    static boolean isType(String type) {
        return Set.of(Role.PROPERTY, Role.LABEL, Role.IGNORED).contains(typed("name:" + type).role)
                && !type.matches("(?s)[^{]*:.*");
    }

    /** This column under such a type, unless it holds ids or labels. */
    Field as(String statedType) {
        Field stated = typed("name:" + statedType);
        return role == Role.PROPERTY || role == Role.UNKNOWN
                ? new Field(
                        stated.role,
                        stated.role == Role.PROPERTY ? key : "",
                        "",
                        stated.type,
                        stated.shape,
                        stated.zone)
                : this;
    }

    /** This column with another job. It gives a property too if it has a key. */
    Field as(Role job, String newKey, String newSpace) {
        return new Field(job, newKey, newSpace, type, shape, zone);
    }

    boolean isList() {
        return shape != Shape.SINGLE;
    }

    private static Optional<Field> byName(String heading, Map<String, Role> roles) {
        String name = heading.replaceFirst("\\s*:\\s*\\w+$", "").toLowerCase(Locale.ROOT);
        return Optional.ofNullable(roles.get(name)).map(role -> of(role, ""));
    }

    private static Field typed(String heading) {
        if (heading.indexOf(':') < 0) {
            return of(Role.PROPERTY, heading);
        }
        // neo4j-admin passes over a type after an end, as in :START_ID:int.
        Matcher parts = TYPED.matcher(heading.replaceFirst("(?i)(:(?:START|END)_ID(?:\\(.*\\))?):\\w+$", "$1"));
        if (!parts.matches()) {
            boolean garbled = heading.replace("\\:", "").contains(":");
            return of(garbled ? Role.UNKNOWN : Role.PROPERTY, heading.replace("\\:", ":"));
        }
        String name = parts.group("name").replace("\\:", ":");
        String options = Objects.toString(parts.group("options"), "");
        Role role = NEO4J_TYPES.get(parts.group("type").toLowerCase(Locale.ROOT));
        if (role != null) {
            String space = Objects.toString(parts.group("space"), "").strip();
            ValueType type = ValueType.named(option(options, "id-type")).orElse(ValueType.STRING);
            return new Field(role, role == Role.ID ? name : "", space, Optional.of(type), Shape.SINGLE, "");
        }
        if (parts.group("type").equalsIgnoreCase("vector")) {
            ValueType coordinates =
                    ValueType.named(option(options, "coordinateType")).orElse(ValueType.DOUBLE);
            return new Field(Role.PROPERTY, name, "", Optional.of(coordinates), Shape.VECTOR, "");
        }
        Optional<ValueType> type = ValueType.named(parts.group("type"));
        return new Field(
                type.isPresent() ? Role.PROPERTY : Role.UNKNOWN,
                name,
                "",
                type,
                parts.group("list") == null ? Shape.SINGLE : Shape.LIST,
                option(options, "timezone"));
    }

    private static String option(String options, String name) {
        Matcher value = Pattern.compile("(?i)" + name + "\\s*:\\s*['\"]?([^\\s,;'\"}]+)")
                .matcher(options);
        return value.find() ? value.group(1) : "";
    }
}
