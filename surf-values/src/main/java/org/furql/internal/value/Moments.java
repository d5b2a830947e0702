package org.furql.internal.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Between XSD's dates and times and Cypher's five kinds of them, which are those of {@code java.time}. */
final class Moments {
    /** In the order in which they sort. */
    private static final List<Class<?>> KINDS =
            List.of(OffsetDateTime.class, LocalDateTime.class, LocalDate.class, OffsetTime.class, LocalTime.class);

    private static final Map<String, TemporalField> FIELDS = Map.ofEntries(
            Map.entry("year", ChronoField.YEAR),
            Map.entry("quarter", IsoFields.QUARTER_OF_YEAR),
            Map.entry("month", ChronoField.MONTH_OF_YEAR),
            Map.entry("week", IsoFields.WEEK_OF_WEEK_BASED_YEAR),
            Map.entry("weekyear", IsoFields.WEEK_BASED_YEAR),
            Map.entry("day", ChronoField.DAY_OF_MONTH),
            Map.entry("ordinalday", ChronoField.DAY_OF_YEAR),
            Map.entry("dayofweek", ChronoField.DAY_OF_WEEK),
            Map.entry("hour", ChronoField.HOUR_OF_DAY),
            Map.entry("minute", ChronoField.MINUTE_OF_HOUR),
            Map.entry("second", ChronoField.SECOND_OF_MINUTE),
            Map.entry("millisecond", ChronoField.MILLI_OF_SECOND),
            Map.entry("nanosecond", ChronoField.NANO_OF_SECOND),
            Map.entry("epochseconds", ChronoField.INSTANT_SECONDS));

    private Moments() {}

    /** The value as a date or a time, if it is one. A date's zone is dropped. Cypher has nothing for a gYear. */
    static Optional<Temporal> of(Object value) {
        if (!(value instanceof Node literal)) {
            return Optional.empty();
        }
        String text = literal.getLiteralLexicalForm();
        try {
            if (XSDDatatype.XSDdate.equals(literal.getLiteralDatatype())) {
                return Optional.of(LocalDate.parse(text, DateTimeFormatter.ISO_DATE));
            } else if (XSDDatatype.XSDtime.equals(literal.getLiteralDatatype())) {
                return Optional.of(
                        (Temporal) DateTimeFormatter.ISO_TIME.parseBest(text, OffsetTime::from, LocalTime::from));
            }
            return text.indexOf(':') < 0
                    ? Optional.empty()
                    : Optional.of((Temporal)
                            DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from));
        } catch (DateTimeException otherType) {
            return Optional.empty();
        }
    }

    static Node literal(Temporal moment) {
        if (moment.isSupported(ChronoField.YEAR) && moment.get(ChronoField.YEAR) > 9999) {
            throw new DateTimeException("a year after 9999 is not supported");
        } else if (moment instanceof LocalDate) {
            return NodeFactory.createLiteralDT(moment.toString(), XSDDatatype.XSDdate);
        }
        return moment.isSupported(ChronoField.YEAR)
                ? NodeFactory.createLiteralDT(DateTimeFormatter.ISO_DATE_TIME.format(moment), XSDDatatype.XSDdateTime)
                : NodeFactory.createLiteralDT(DateTimeFormatter.ISO_TIME.format(moment), XSDDatatype.XSDtime);
    }

    /** By kind first. One instant in two zones is two values, the western one first. */
    static int compare(Temporal left, Temporal right) {
        if (left.getClass() != right.getClass()) {
            return Integer.compare(KINDS.indexOf(left.getClass()), KINDS.indexOf(right.getClass()));
        } else if (left instanceof OffsetDateTime first) {
            return first.compareTo((OffsetDateTime) right);
        } else if (left instanceof LocalDateTime first) {
            return first.compareTo((LocalDateTime) right);
        } else if (left instanceof LocalDate first) {
            return first.compareTo((LocalDate) right);
        }
        return left instanceof OffsetTime first
                ? first.compareTo((OffsetTime) right)
                : ((LocalTime) left).compareTo((LocalTime) right);
    }

    /** A part such as {@code .year}. */
    static Optional<Long> part(Temporal moment, String lowerCaseKey) {
        if (lowerCaseKey.equals("epochmillis") && moment instanceof OffsetDateTime instant) {
            return Optional.of(instant.toInstant().toEpochMilli());
        }
        return Optional.ofNullable(FIELDS.get(lowerCaseKey))
                .filter(moment::isSupported)
                .map(moment::getLong);
    }
}
