package org.furql.internal.parquet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.furql.internal.input.Input;

/** A column of a Parquet file's schema, or a part of a nested one. */
record ParquetField(SchemaElement element, List<ParquetField> children) {
    private static final int DEEPEST = 100;

    /** The columns, from the elements in the footer's order, which is depth first. */
    static List<ParquetField> of(List<SchemaElement> schema, Input input) {
        return next(schema.iterator(), 0, input).children;
    }

    private static ParquetField next(Iterator<SchemaElement> rest, int depth, Input input) {
        if (depth > DEEPEST) {
            throw input.error("its columns nest more than " + DEEPEST + " deep");
        }
        SchemaElement element = rest.next();
        List<ParquetField> children = new ArrayList<>();
        while (children.size() < element.getNum_children()) {
            children.add(next(rest, depth + 1, input));
        }
        return new ParquetField(element, children);
    }

    String name() {
        return element.getName();
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    boolean isRepeated() {
        return element.getRepetition_type() == FieldRepetitionType.REPEATED;
    }

    boolean isList() {
        boolean marked = element.getConverted_type() == ConvertedType.LIST
                || (element.isSetLogicalType() && element.getLogicalType().isSetLIST());
        return marked && children.size() == 1 && children.get(0).isRepeated();
    }

    boolean isMap() {
        boolean marked = element.getConverted_type() == ConvertedType.MAP
                || element.getConverted_type() == ConvertedType.MAP_KEY_VALUE
                || (element.isSetLogicalType() && element.getLogicalType().isSetMAP());
        return marked
                && children.size() == 1
                && children.get(0).isRepeated()
                && children.get(0).children.size() == 2;
    }

    /** For a list: whether each repetition only wraps an element. In older files it is the element itself. */
    boolean wrapsElements() {
        ParquetField repeated = children.get(0);
        return repeated.children.size() == 1
                && !repeated.children.get(0).isRepeated()
                && !repeated.name().equals("array")
                && !repeated.name().equals(name() + "_tuple");
    }

    ParquetField firstLeaf() {
        return isLeaf() ? this : children.get(0).firstLeaf();
    }

    /** Its physical type, which is all that the decoders need. */
    Type type() {
        Type.Repetition repetition =
                Type.Repetition.valueOf(element.getRepetition_type().name());
        if (!isLeaf()) {
            return new GroupType(
                    repetition,
                    name(),
                    children.stream().map(ParquetField::type).toList());
        }
        String primitive = element.getType().name();
        return new PrimitiveType(
                repetition,
                PrimitiveType.PrimitiveTypeName.valueOf(primitive.equals("BYTE_ARRAY") ? "BINARY" : primitive),
                element.getType_length(),
                name());
    }
}
