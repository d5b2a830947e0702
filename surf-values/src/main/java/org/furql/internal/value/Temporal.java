package org.furql.internal.value;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.furql.internal.parser.Wording;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.Span;

/** The functions that make dates, times and durations, from ISO 8601 text or from a map of parts. */
enum Temporal {
    DATE(ValueType.DATE),
    DATETIME(ValueType.DATE),
    LOCALDATETIME(ValueType.DATE),
    TIME(ValueType.TIME),
    LOCALTIME(ValueType.TIME),
    DURATION(ValueType.DURATION);

    private static final List<String> DAY = List.of("year", "month", "day");
    private static final List<String> CLOCK = List.of("hour", "minute", "second", "timezone");
    private static final List<String> SPAN = List.of("years", "months", "weeks", "days", "hours", "minutes", "seconds");

    private final ValueType type;

    Temporal(ValueType type) {
        this.type = type;
    }

    /** A part of a date or a time, such as {@code .year}. */
    static Object part(Node literal, String key, Span span) {
        NodeValue value = NodeValue.makeNode(literal);
        try {
            NodeValue part = switch (value.isDuration() ? "" : key) {
                case "year" -> XSDFuncOp.dtGetYear(value);
                case "month" -> XSDFuncOp.dtGetMonth(value);
                case "day" -> XSDFuncOp.dtGetDay(value);
                case "hour" -> XSDFuncOp.dtGetHours(value);
                case "minute" -> XSDFuncOp.dtGetMinutes(value);
                case "second" -> XSDFuncOp.dtGetSeconds(value);
                default -> throw new ExprEvalException(key);
            };
            return part.getDecimal().longValue();
        } catch (ExprEvalException noSuchPart) {
            throw new CypherError(
                    span,
                    "." + key + " of " + Values.text(literal) + " is not supported",
                    "A date has .year, .month and .day, and a time .hour, .minute and .second.");
        }
    }

    /** The present day or moment, in UTC. */
    Node now(Span span) {
        OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC);
        Object part = switch (this) {
            case DATE -> now.toLocalDate();
            case DATETIME -> now;
            case LOCALDATETIME -> now.toLocalDateTime();
            case TIME -> now.toOffsetTime();
            case LOCALTIME -> now.toLocalTime();
            case DURATION -> throw new CypherError(span, "duration takes 1 argument", "");
        };
        return type.read(part.toString()).orElseThrow();
    }

    Node of(Arguments in) {
        String text = in.get(0) instanceof Map<?, ?>
                ? spelled(in.entries(0), in.span(0))
                : in.text(0).strip();
        Optional<Node> literal = type.read(completed(text)).filter(read -> this != DATE || text.indexOf(':') < 0);
        if (this == DATETIME || this == TIME) {
            // Neo4j's own default zone is UTC.
            literal = literal.map(
                    read -> type.read(read.getLiteralLexicalForm() + "Z").orElse(read));
        }
        return literal.orElseThrow(
                () -> new CypherError(in.span(0), Wording.quote(text) + " is not " + type.description(), ""));
    }

    private String completed(String text) {
        if (type != ValueType.DATE) {
            return text;
        }
        String day = text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")
                .replaceFirst("^\\d{4}$", "$0-01")
                .replaceFirst("^\\d{4}-\\d\\d$", "$0-01");
        return this == DATE || day.indexOf(':') >= 0 ? day : day + "T00:00";
    }

    private String spelled(Map<String, Object> parts, Span span) {
        List<String> known = switch (this) {
            case DATE -> DAY;
            case DATETIME, LOCALDATETIME ->
                Stream.concat(DAY.stream(), CLOCK.stream()).toList();
            case TIME, LOCALTIME -> CLOCK;
            case DURATION -> SPAN;
        };
        if (!known.containsAll(parts.keySet()) || (this != DURATION && !parts.containsKey(known.get(0)))) {
            throw new CypherError(
                    span,
                    "only these parts are supported, from the first on: " + String.join(", ", known),
                    "Write the value as a string, in the form of ISO 8601.");
        }
        ToLongBiFunction<String, Long> part =
                (key, otherwise) -> Values.as(Long.class, parts.getOrDefault(key, otherwise), "an integer", span);
        ToLongFunction<String> count = key -> part.applyAsLong(key, 0L);
        if (this == DURATION) {
            return String.format(
                    Locale.ROOT,
                    "P%dY%dM%dDT%dH%dM%dS",
                    count.applyAsLong("years"),
                    count.applyAsLong("months"),
                    7 * count.applyAsLong("weeks") + count.applyAsLong("days"),
                    count.applyAsLong("hours"),
                    count.applyAsLong("minutes"),
                    count.applyAsLong("seconds"));
        }
        String zone = Values.text(parts.getOrDefault("timezone", "")).replaceFirst("^\\p{Alpha}.+", "[$0]");
        String day = String.format(
                Locale.ROOT,
                "%04d-%02d-%02d",
                count.applyAsLong("year"),
                part.applyAsLong("month", 1L),
                part.applyAsLong("day", 1L));
        String clock = String.format(
                Locale.ROOT,
                "%02d:%02d:%02d%s",
                count.applyAsLong("hour"),
                count.applyAsLong("minute"),
                count.applyAsLong("second"),
                zone);
        if (type == ValueType.TIME) {
            return clock;
        }
        return this == DATE ? day : day + "T" + clock;
    }
}
