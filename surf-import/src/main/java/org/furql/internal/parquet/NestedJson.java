package org.furql.internal.parquet;

import java.util.IdentityHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.furql.internal.json.Json;

/** Spells the value of a nested column as JSON: a list as an array, and a struct or a map as an object. */
final class NestedJson {
    private final IdentityHashMap<ParquetField, LeafType> leaves = new IdentityHashMap<>();

    /** The row has only this column. The text is empty where the row has no value. */
    String of(ParquetField column, Group row) {
        String json = member(column, row, 0);
        return json.equals("null") ? "" : json;
    }

    private String member(ParquetField field, Group parent, int index) {
        if (field.isRepeated()) {
            return each(parent, index, "[", "]", repetition -> value(field, parent, index, repetition));
        }
        return parent.getFieldRepetitionCount(index) == 0 ? "null" : value(field, parent, index, 0);
    }

    private String value(ParquetField field, Group parent, int index, int repetition) {
        if (field.isLeaf()) {
            return scalar(field, parent, index, repetition);
        }
        Group group = parent.getGroup(index, repetition);
        ParquetField first = field.children().get(0);
        if (field.isList()) {
            return field.wrapsElements()
                    ? each(group, 0, "[", "]", place -> member(first.children().get(0), group.getGroup(0, place), 0))
                    : member(first, group, 0);
        } else if (field.isMap()) {
            return each(group, 0, "{", "}", place -> entry(first, group.getGroup(0, place)));
        }
        return IntStream.range(0, field.children().size())
                .mapToObj(place -> Json.quoted(field.children().get(place).name()) + ":"
                        + member(field.children().get(place), group, place))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private String entry(ParquetField pair, Group entry) {
        String key = member(pair.children().get(0), entry, 0);
        return (key.startsWith("\"") ? key : Json.quoted(key)) + ":"
                + member(pair.children().get(1), entry, 1);
    }

    private static String each(Group parent, int index, String open, String close, IntFunction<String> repetition) {
        return IntStream.range(0, parent.getFieldRepetitionCount(index))
                .mapToObj(repetition)
                .collect(Collectors.joining(",", open, close));
    }

    private String scalar(ParquetField field, Group parent, int index, int repetition) {
        LeafType leaf = leaves.computeIfAbsent(field, absent -> new LeafType(field.element()));
        String text = switch (field.element().getType()) {
            case BOOLEAN -> String.valueOf(parent.getBoolean(index, repetition));
            case INT32 -> leaf.ofInt(parent.getInteger(index, repetition));
            case INT64 -> leaf.ofLong(parent.getLong(index, repetition));
            case FLOAT -> Float.toString(parent.getFloat(index, repetition));
            case DOUBLE -> Double.toString(parent.getDouble(index, repetition));
            case INT96 -> leaf.ofBytes(parent.getInt96(index, repetition).getBytes());
            default -> leaf.ofBytes(parent.getBinary(index, repetition).getBytes());
        };
        return switch (leaf.type()) {
            case INTEGER, DECIMAL, DOUBLE, BOOLEAN -> text;
            default -> Json.quoted(text);
        };
    }
}
