package org.furql.internal.bench.cypher;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.values.storable.Values;

/**
 * One text for each value, whichever system gave it. An integer and a float never share one. Floats keep 11 digits, and
 * the sign of zero is dropped, since DISTINCT may keep either zero.
 */
final class Spelling {
    private static final MathContext DIGITS = new MathContext(11);
    private static final double ROUNDING_NOISE = 1e-12;

    /** A node or a relationship, told by what it holds. */
    record Element(String text) {}

    private Spelling() {}

    /** A generated node is known by its uid, and any other by all its properties. */
    static Element node(@Nullable Object properties) {
        Object known = properties instanceof Map<?, ?> map && map.containsKey("uid") ? map.get("uid") : properties;
        return new Element("(" + nested(known) + ")");
    }

    static Element relationship(
            @Nullable Object start, @Nullable Object type, @Nullable Object properties, @Nullable Object end) {
        return new Element(nested(start) + "-[:" + type + " " + nested(properties) + "]->" + nested(end));
    }

    static String row(List<String> columns, Function<String, @Nullable Object> values) {
        return columns.stream()
                .map(column -> column + " = " + cell(values.apply(column), column.startsWith("bag")))
                .collect(Collectors.joining(" | "));
    }

    private static String cell(@Nullable Object value, boolean bag) {
        if (bag && value instanceof List<?> list) {
            return joined(list.stream().map(Spelling::nested).sorted(), "[", "]");
        }
        return value instanceof Double real && !Double.isFinite(real)
                ? real.toString()
                : isTemporal(value) ? Values.of(value).getTypeName() + " " + nested(value) : nested(value);
    }

    /** Inside a list or a map SURF gives JSON, in which a date, NaN and the infinities are strings. */
    private static String nested(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return joined(list.stream().map(Spelling::nested), "[", "]");
        } else if (value instanceof Map<?, ?> map) {
            return joined(
                    map.entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + nested(entry.getValue()))
                            .sorted(),
                    "{",
                    "}");
        } else if (value instanceof Double real && !Double.isFinite(real)) {
            return nested(real.toString());
        } else if (value instanceof Double real) {
            double kept = Math.abs(real) < ROUNDING_NOISE ? 0 : real;
            return String.valueOf(BigDecimal.valueOf(kept).round(DIGITS).doubleValue());
        } else if (value instanceof String text) {
            return "'" + text.replace("\\", "\\\\").replace("\n", "\\n").replace("'", "\\'") + "'";
        } else if (isTemporal(value)) {
            return nested(Values.of(value).prettyPrint());
        }
        return value instanceof Element element ? element.text() : String.valueOf(value);
    }

    private static boolean isTemporal(@Nullable Object value) {
        return value instanceof Temporal || value instanceof TemporalAmount;
    }

    private static String joined(Stream<String> parts, String open, String close) {
        return parts.collect(Collectors.joining(", ", open, close));
    }
}
