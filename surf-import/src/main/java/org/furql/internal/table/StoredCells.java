package org.furql.internal.table;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.json.Json;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.column.IntKey;
import org.furql.internal.store.column.Interner;
import org.furql.internal.store.column.Room;
import org.furql.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The distinct cells of a column in a format that stores their types. A method that takes a cell gives its code. */
public final class StoredCells implements CellDictionary {
    private static final List<ValueType> TYPES = List.of(ValueType.values());

    /** A cell's kind is the place of its type, or that plus this for a list of such, or else {@link #NUMBER}. */
    private static final int LIST = 64;

    private static final int NUMBER = 128;
    private static final int STRING = TYPES.indexOf(ValueType.STRING);
    private static final Pattern WHOLE = Pattern.compile("-?\\d++");

    /** Each run has the kind, the length and the bytes. */
    private final Interner cells;

    private final IntKey words = new IntKey();

    /** The type of the cells that are just numbers. */
    private ValueType numbers = ValueType.INTEGER;

    StoredCells(Room room) {
        cells = new Interner(room);
        cells.intern(words.clear().add(0).add(0));
    }

    /** A value as {@link ValueType#read} takes it. Empty text is no value. */
    public int of(ValueType type, String text) {
        // Data frames keep the ids of a column with gaps as 7.0, and that must name the node 7.
        boolean whole = type == ValueType.DOUBLE && text.endsWith(".0");
        return code(TYPES.indexOf(type), whole ? text.substring(0, text.length() - 2) : text);
    }

    /** A string in valid UTF-8. */
    public int ofUtf8(byte[] bytes, int from, int until) {
        return code(STRING, bytes, from, until);
    }

    /** Text that a person has typed, which counts without the spaces around it. */
    public int ofTyped(String text) {
        return of(ValueType.STRING, Rows.trimmed(text));
    }

    /** A number that does not say whether it is an integer. It is one if all those of its column are. */
    public int ofNumber(BigDecimal number) {
        BigDecimal digits = number.stripTrailingZeros();
        if (Math.abs((long) digits.scale()) > 30) {
            return of(ValueType.DOUBLE, digits.toString());
        }
        numbers = digits.scale() > 0 ? ValueType.DECIMAL : numbers;
        return code(NUMBER, digits.toPlainString());
    }

    /** An array or an object. The elements of an array have this type, where JSON has none such. */
    public int ofJson(String json, ValueType elements) {
        return code(LIST + TYPES.indexOf(elements), json);
    }

    private int code(int kind, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return code(kind, bytes, 0, bytes.length);
    }

    private int code(int kind, byte[] bytes, int from, int until) {
        return from == until
                ? NONE
                : cells.intern(words.clear().add(kind).add(until - from).add(bytes, from, until));
    }

    @Override
    public int size() {
        return cells.runs().size();
    }

    @Override
    public boolean isEmpty(int code) {
        return code == NONE;
    }

    @Override
    public int length(int code) {
        return cells.runs().word(code, 1);
    }

    @Override
    public void copy(int code, byte[] target, int at) {
        cells.runs().bytes(code, 2, length(code), target, at);
    }

    @Override
    public String cell(int code) {
        byte[] bytes = new byte[length(code) + Integer.BYTES];
        copy(code, bytes, 0);
        return new String(bytes, 0, length(code), StandardCharsets.UTF_8);
    }

    @Override
    public @Nullable String written(int code) {
        return code == NONE ? null : cell(code);
    }

    @Override
    public @Nullable Value stored(int code) {
        if (code == NONE) {
            return null;
        }
        int kind = cells.runs().word(code, 0);
        ValueType type = kind == NUMBER ? numbers : TYPES.get(kind % LIST);
        if (kind == NUMBER || kind < LIST) {
            String text = cell(code);
            Node literal = literal(type, text);
            return type == ValueType.STRING
                    ? new Value.Single(text, literal, typedNumber(text).orElse(literal))
                    : Value.of(literal);
        }
        Value structure = Json.structure(cell(code));
        return type == ValueType.JSON || structure instanceof Value.Single
                ? structure
                : Value.of(structure.literals().stream()
                        .map(each -> literal(type, each.getLiteralLexicalForm()))
                        .toList());
    }

    /** The number in text such as {@code 0,5} or {@code 80%}, which a degree can be read from, unless it may be two. */
    private static Optional<Node> typedNumber(String text) {
        if (!text.endsWith("%") && text.indexOf(',') < 0) {
            return Optional.empty();
        }
        List<String> readings = Stream.of(DecimalMark.values())
                .filter(mark -> mark.spells(text))
                .map(mark -> mark.plain(text))
                .distinct()
                .toList();
        return readings.size() == 1 ? Optional.of(NodeFactory.createLiteralString(readings.get(0))) : Optional.empty();
    }

    /** What XSD has no value for, such as a date in the year 300,000,000, stays text. */
    private static Node literal(ValueType type, String text) {
        return type.read(type == ValueType.DOUBLE && WHOLE.matcher(text).matches() ? text + ".0" : text)
                .orElseGet(() -> NodeFactory.createLiteralString(text));
    }
}
