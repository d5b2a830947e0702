package org.furql.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.furql.internal.input.Input;
import org.furql.internal.json.Json;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.table.Field.Role;
import org.furql.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** A column whose cells are the values of a property: of the type that its header declares, or else that they show. */
final class Property {
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([,. '’\u00A0\u202F])\\d{3}(?:\\1\\d{3})*+");
    private static final Pattern LOCAL_TIME = Pattern.compile("(?:.*[T ])?\\d\\d:[\\d:.]++");

    private static final Pattern KEYED = Pattern.compile("\\{\\s*+[\"']");

    private final Input input;
    private final int index;
    private final String key;
    private final Field field;
    private final Separator elements;
    private final boolean quantity;
    private final Typing typing;
    private final Column column;

    /**
     * What bears on the reading of a column's cells.
     *
     * @param stored whether the file stores their types
     * @param exact whether a type is told from the cells only where it loses nothing of their spelling
     * @param objects whether a cell may hold an object, whose keys are properties too
     * @param keepsGuards whether what looks like a {@link FormulaGuard} is part of the cell
     */
    record Typing(boolean stored, boolean quantity, boolean exact, boolean objects, boolean keepsGuards) {}

    Property(Input input, int index, String key, Field field, Separator elements, Typing typing) {
        this.quantity = typing.quantity() && field.type().isEmpty();
        this.input = input;
        this.index = index;
        this.key = key;
        this.field = field;
        this.elements = field.shape() == Field.Shape.VECTOR ? Separator.SEMICOLON : elements;
        this.typing = typing;
        this.column = new Column(typing.exact() && field.type().isEmpty());
    }

    int index() {
        return index;
    }

    String key() {
        return key;
    }

    Column column() {
        return column;
    }

    /** Of a declared type, only those cells are looked at which a spreadsheet may have spelled its own way. */
    void observe(String text, long line) {
        oddity(text).ifPresent(kind -> column.note(kind, text, line));
        if (corners(text).isPresent()) {
            column.observeCorners(text, line);
        } else if (hasASay(text)) {
            column.observe(text, line);
        }
    }

    private Optional<Column.Oddity> oddity(String text) {
        if (text.isEmpty() || "{<'".indexOf(text.charAt(0)) < 0) {
            return Optional.empty();
        } else if (mayBeObject(text)) {
            return Json.object(text)
                    .map(members -> Column.Oddity.OBJECT)
                    .or(() -> Optional.of(Column.Oddity.BROKEN_OBJECT)
                            .filter(broken -> KEYED.matcher(text).lookingAt()));
        } else if (text.startsWith("<[") && field.type().isEmpty() && (text.endsWith("]>") || text.endsWith(")>"))) {
            return Optional.of(Column.Oddity.OVER_TIME);
        }
        return Optional.of(Column.Oddity.GUARD).filter(guard -> typing.keepsGuards() && FormulaGuard.isGuarded(text));
    }

    private boolean mayBeObject(String text) {
        return typing.objects() && field.type().isEmpty() && Json.hasBraces(text);
    }

    /** Whether some cell holds an object, once its column is settled. */
    boolean hasObjects() {
        return column.first(Column.Oddity.OBJECT).isPresent();
    }

    /** The members of the object in a cell, or none. */
    Map<String, Value> members(String text) {
        return mayBeObject(text) ? Json.object(text).orElse(Map.of()) : Map.of();
    }

    /** Counts so many more cells with a text that has been looked at. */
    void observeAgain(String text, int times) {
        if (corners(text).isEmpty() && hasASay(text)) {
            column.observeAgain(text, times);
        }
    }

    /** Whether its values are strings, once its column is settled. */
    boolean isText() {
        return !quantity
                && !typing.stored()
                && !field.isList()
                && (field.type().isEmpty() ? column.holdsText() : field.type().get() == ValueType.STRING);
    }

    private boolean hasASay(String text) {
        return !text.isEmpty()
                && (field.type().isEmpty()
                        ? !typing.stored()
                        : mayBeRespelled(field.type().get(), text));
    }

    private Optional<String> corners(String text) {
        return quantity ? Corners.in(text) : Optional.empty();
    }

    private boolean mayBeRespelled(ValueType type, String text) {
        return !field.isList()
                && switch (type) {
                    case DOUBLE, DECIMAL -> DecimalMark.POINT.spells(text) || DecimalMark.COMMA.spells(text);
                    case DATE -> type.read(text).isEmpty();
                    default -> false;
                };
    }

    /** The row's value, or null where it has none. */
    @Nullable
    Value value(Row row) {
        return value(row.cell(index), row.verbatim(index), row.stored(index), row.line());
    }

    @Nullable
    Value value(Cells.Block block, int row) {
        CellDictionary texts = block.texts().get(index);
        int code = block.code(row, index);
        return value(texts.cell(code), texts.written(code), texts.stored(code), block.line(row));
    }

    /** See {@link Row} for the three forms of a cell. */
    private @Nullable Value value(String text, @Nullable String written, @Nullable Value stored, long line) {
        ValueType type = field.type().orElse(null);
        Optional<String> corners = corners(text);
        if (corners.isPresent()) {
            return Value.ofText(corners.get());
        } else if (type == null) {
            return text.isEmpty() || stored != null ? stored : column.value(text);
        }
        String exact = type == ValueType.STRING && field.role() == Role.PROPERTY ? written : text;
        if (exact == null || (text.isEmpty() && type != ValueType.STRING)) {
            return null;
        }
        if (type == ValueType.JSON) {
            return Json.value(text).orElseThrow(() -> input.error(line, text, "'" + text + "' is not JSON"));
        }
        if (field.isList()) {
            List<String> parts = stored instanceof Value.Sequence list
                    ? list.literals().stream().map(Node::getLiteralLexicalForm).toList()
                    : elements.split(exact);
            List<Node> literals = parts.stream()
                    .map(element -> literal(type, element, element, line))
                    .toList();
            return new Value.Sequence(text, literals);
        }
        Node literal = literal(type, exact, mayBeRespelled(type, text) ? column.respelled(text) : exact, line);
        return new Value.Single(text, literal, literal);
    }

    private Node literal(ValueType type, String text, String spelling, long line) {
        String standard = spelling;
        if (type == ValueType.INTEGER && GROUPED.matcher(spelling).matches()) {
            standard = spelling.replaceAll("[^-\\d]", "");
        } else if (!field.zone().isEmpty() && LOCAL_TIME.matcher(spelling).matches()) {
            standard += field.zone().matches("[-+Z][\\d:]*") ? field.zone() : "[" + field.zone() + "]";
        }
        return type.read(standard)
                .orElseThrow(() -> input.error(
                        line,
                        text,
                        "'" + StringUtils.abbreviate(text, 60) + "' is not " + type.description()
                                + ", as the header says of " + key + "\n"
                                + (field.isList()
                                        ? "If another character separates the elements, name it with --array-delimiter."
                                        : "Leave a cell empty where it has no value.")));
    }
}
