package org.furql.internal.export;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.furql.internal.propertygraph.Value;

/** Spells values for GraphML and CSV. */
final class Cells {
    private static final Pattern JSON_REAL = Pattern.compile("-?(0|[1-9]\\d*+)(?=[.eE])(\\.\\d++)?([eE][-+]?\\d++)?");

    private Cells() {}

    /** Whether XML has all its characters. */
    static boolean isPlain(String text) {
        return text.codePoints().allMatch(c -> isPrintable(c) || c == '\t' || c == '\n' || c == '\r');
    }

    static boolean isPrintable(int c) {
        return c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }

    /** The value's text, which for a list is JSON. */
    static String text(Value value, Column column) {
        if (value instanceof Value.Single single) {
            return column.type() == CellType.JSON ? json(single.literal()) : text(single.literal());
        }
        return value.literals().stream().map(Cells::json).collect(Collectors.joining(",", "[", "]"));
    }

    /** Neither Java nor JSON's readers know XSD's INF. */
    static String text(Node literal) {
        String text = literal.getLiteralLexicalForm();
        return switch (CellType.of(literal)) {
            case DOUBLE -> text.replace("INF", "Infinity");
            case BOOLEAN -> literal.getLiteralValue().toString();
            default -> text;
        };
    }

    private static String json(Node literal) {
        String text = text(literal);
        return switch (CellType.of(literal)) {
            case LONG -> new BigInteger(text.strip()).toString();
            case DOUBLE ->
                JSON_REAL.matcher(text).matches()
                        ? text
                        : literal.getLiteralValue().toString();
            case DECIMAL -> new BigDecimal(text.strip()).toPlainString();
            case BOOLEAN -> text;
            default -> text.codePoints().mapToObj(Cells::escaped).collect(Collectors.joining("", "\"", "\""));
        };
    }

    private static String escaped(int c) {
        if (!isPrintable(c)) {
            return "\\u" + HexFormat.of().toHexDigits((char) c);
        }
        return (c == '"' || c == '\\' ? "\\" : "") + Character.toString(c);
    }
}
