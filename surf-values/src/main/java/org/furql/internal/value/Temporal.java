package org.furql.internal.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;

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

    /** The day or moment at an instant, in UTC. */
    Node at(Instant instant, Span span) {
        if (this == DURATION) {
            throw new CypherError(span, "duration takes 1 argument", "");
        }
        return from(instant.atOffset(ZoneOffset.UTC));
    }

    Node of(Arguments in) {
        return TemporalOperators.checked(in.span(0), () -> {
            if (this == DURATION) {
                return duration(in).literal();
            } else if (in.get(0) instanceof Map<?, ?> parts) {
                return this == DATETIME
                                && Set.of(Set.of("epochMillis"), Set.of("epochSeconds"))
                                        .contains(parts.keySet())
                        ? at(sinceEpoch(in), in.span(0))
                        : read(spelled(in.entries(0), in.span(0)));
            }
            return Moments.of(in.get(0))
                    .map(this::from)
                    .orElseGet(() -> read(in.text(0).strip()));
        });
    }

    private static Instant sinceEpoch(Arguments in) {
        Map.Entry<String, Object> part = in.entries(0).entrySet().iterator().next();
        long count = Values.as(Long.class, part.getValue(), "an integer", in.span(0));
        return part.getKey().equals("epochMillis") ? Instant.ofEpochMilli(count) : Instant.ofEpochSecond(count);
    }

    /** The part of another value that is of this kind. Neo4j's own default zone is UTC. */
    private Node from(TemporalAccessor other) {
        ZoneOffset zone = Objects.requireNonNullElse(other.query(TemporalQueries.offset()), ZoneOffset.UTC);
        if (type == ValueType.DATE && other.query(TemporalQueries.localDate()) == null) {
            throw new DateTimeException("this has no date");
        } else if (this != DATE && other instanceof LocalDate) {
            throw new DateTimeException("this has no time of day");
        }
        return Moments.literal(
                switch (this) {
                    case DATE -> LocalDate.from(other);
                    case DATETIME -> LocalDateTime.from(other).atOffset(zone);
                    case LOCALDATETIME -> LocalDateTime.from(other);
                    case TIME -> LocalTime.from(other).atOffset(zone);
                    default -> LocalTime.from(other);
                });
    }

    private Node read(String text) {
        Node literal = type.read(completed(text))
                .filter(read -> this != DATE || text.indexOf(':') < 0)
                .orElseThrow(() -> new DateTimeException(Wording.quote(text) + " is not " + type.description()));
        Optional<? extends TemporalAccessor> moment = Moments.of(literal);
        if ((this == LOCALDATETIME || this == LOCALTIME)
                && moment.filter(read -> read.isSupported(ChronoField.OFFSET_SECONDS))
                        .isPresent()) {
            throw new DateTimeException(Wording.quote(text) + " has a zone, which a local time cannot have");
        }
        return moment.map(this::from).orElse(literal);
    }

    private static Elapsed duration(Arguments in) {
        if (!(in.get(0) instanceof Map<?, ?>)) {
            String text = in.text(0).strip();
            return Elapsed.parse(text)
                    .orElseThrow(() ->
                            new DateTimeException(Wording.quote(text) + " is not " + ValueType.DURATION.description()));
        }
        Map<String, Object> parts = in.entries(0);
        if (!SPAN.containsAll(parts.keySet())) {
            throw new DateTimeException("only these parts are supported: " + String.join(", ", SPAN));
        }
        ToDoubleFunction<String> amount =
                key -> Values.as(Number.class, parts.getOrDefault(key, 0L), "a number", in.span(0))
                        .doubleValue();
        return Elapsed.ofAmounts(
                12 * amount.applyAsDouble("years") + amount.applyAsDouble("months"),
                7 * amount.applyAsDouble("weeks") + amount.applyAsDouble("days"),
                3600 * amount.applyAsDouble("hours")
                        + 60 * amount.applyAsDouble("minutes")
                        + amount.applyAsDouble("seconds"));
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
            default -> CLOCK;
        };
        if (!known.containsAll(parts.keySet()) || !parts.containsKey(known.get(0))) {
            throw new CypherError(
                    span,
                    "only these parts are supported, from the first on: " + String.join(", ", known),
                    "Write the value as a string, in the form of ISO 8601.");
        }
        ToLongBiFunction<String, Long> part =
                (key, otherwise) -> Values.as(Long.class, parts.getOrDefault(key, otherwise), "an integer", span);
        ToLongFunction<String> count = key -> part.applyAsLong(key, 0L);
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
