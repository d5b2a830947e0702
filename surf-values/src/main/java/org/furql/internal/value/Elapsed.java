package org.furql.internal.value;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** A duration as Cypher has it. Its three parts never turn into each other, since months and days vary in length. */
record Elapsed(long months, long days, Duration time) implements Comparable<Elapsed> {
    private static final double DAYS_IN_MONTH = 365.2425 / 12;
    private static final int SECONDS_IN_DAY = 86_400;
    private static final Pattern ISO = Pattern.compile(
            "(-)?P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:(-?\\d{1,15}(?:\\.\\d{1,9})?)S)?)?"
                    .replace("#", "(-?\\d{1,12})"));

    private static final Comparator<Elapsed> ORDER = Comparator.comparing(Elapsed::roughly)
            .thenComparingLong(Elapsed::months)
            .thenComparingLong(Elapsed::days);

    /** Reads ISO 8601, in which only the seconds may have a fraction. */
    static Optional<Elapsed> parse(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntFunction<Long> part = group -> Long.valueOf(Objects.toString(parts.group(group), "0"));
        Elapsed read = new Elapsed(
                12 * part.apply(2) + part.apply(3),
                7 * part.apply(4) + part.apply(5),
                Duration.parse("PT" + part.apply(6) + "H" + part.apply(7) + "M" + Objects.toString(parts.group(8), "0")
                        + "S"));
        return Optional.of(parts.group(1) == null ? read : read.times(-1));
    }

    /** The value as a duration, if it is one. */
    static Optional<Elapsed> of(Object value) {
        return value instanceof Node literal ? parse(literal.getLiteralLexicalForm()) : Optional.empty();
    }

    /** Whole months, then whole days, then the rest. */
    static Elapsed between(Temporal from, Temporal to) {
        boolean dated = from.isSupported(ChronoUnit.DAYS);
        long months = dated ? from.until(to, ChronoUnit.MONTHS) : 0;
        Temporal reached = dated ? from.plus(months, ChronoUnit.MONTHS) : from;
        long days = dated ? reached.until(to, ChronoUnit.DAYS) : 0;
        return new Elapsed(months, days, Duration.between(dated ? reached.plus(days, ChronoUnit.DAYS) : reached, to));
    }

    Elapsed plus(Elapsed other) {
        return new Elapsed(Math.addExact(months, other.months), Math.addExact(days, other.days), time.plus(other.time));
    }

    Elapsed times(long factor) {
        return new Elapsed(
                Math.multiplyExact(months, factor), Math.multiplyExact(days, factor), time.multipliedBy(factor));
    }

    /** Each amount becomes the function's, and fractions pass to the smaller parts. */
    Elapsed scaled(DoubleUnaryOperator function) {
        return ofAmounts(
                function.applyAsDouble((double) months),
                function.applyAsDouble((double) days),
                function.applyAsDouble((double) time.getSeconds() + time.getNano() / 1e9));
    }

    /** The fraction of a month counts by the calendar's mean month. */
    static Elapsed ofAmounts(double months, double days, double seconds) {
        if (!(Math.abs(months) + Math.abs(days) + Math.abs(seconds) < 1e15)) {
            throw new DateTimeException("this duration is too long");
        }
        double allDays = days + months % 1 * DAYS_IN_MONTH;
        double allSeconds = seconds + allDays % 1 * SECONDS_IN_DAY;
        return new Elapsed(
                (long) months, (long) allDays, Duration.ofSeconds((long) allSeconds, Math.round(allSeconds % 1 * 1e9)));
    }

    /** A date takes only the whole days of the time, and a time of day takes neither months nor days. */
    Temporal addTo(Temporal moment) {
        if (moment instanceof LocalDate date) {
            return date.plusMonths(months).plusDays(days).plusDays(time.toDays());
        }
        boolean dated = moment.isSupported(ChronoField.EPOCH_DAY);
        return (dated ? moment.plus(months, ChronoUnit.MONTHS).plus(days, ChronoUnit.DAYS) : moment).plus(time);
    }

    /** A part such as {@code .days}. */
    Optional<Long> part(String lowerCaseKey) {
        return Optional.ofNullable(
                switch (lowerCaseKey) {
                    case "years" -> months / 12;
                    case "quarters" -> months / 3;
                    case "months" -> months;
                    case "monthsofyear" -> months % 12;
                    case "weeks" -> days / 7;
                    case "days" -> days;
                    case "daysofweek" -> days % 7;
                    case "hours" -> time.toHours();
                    case "minutes" -> time.toMinutes();
                    case "minutesofhour" -> time.toMinutes() % 60;
                    case "seconds" -> time.toSeconds();
                    case "secondsofminute" -> time.toSeconds() % 60;
                    case "milliseconds" -> time.toMillis();
                    default -> null;
                });
    }

    /** XSD has one sign for all parts, where Cypher has one for each. */
    Node literal() {
        String text = toString().contains("-") ? "-" + times(-1) : toString();
        if (text.lastIndexOf('-') > 0) {
            throw new DateTimeException("a duration with parts of both signs, as " + this + " has, is not supported");
        }
        Node literal = NodeFactory.createLiteralDT(text, XSDDatatype.XSDduration);
        if (!literal.getLiteral().isWellFormed() || parse(text).isEmpty()) {
            throw new DateTimeException("this duration is too long");
        }
        return literal;
    }

    @Override
    public int compareTo(Elapsed other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        String date = counted(months / 12, "Y") + counted(months % 12, "M") + counted(days, "D");
        return "P" + date
                + (time.isZero() && !date.isEmpty() ? "" : time.toString().substring(1));
    }

    private static String counted(long count, String unit) {
        return count == 0 ? "" : count + unit;
    }

    private Duration roughly() {
        return ChronoUnit.MONTHS
                .getDuration()
                .multipliedBy(months)
                .plusDays(days)
                .plus(time);
    }
}
