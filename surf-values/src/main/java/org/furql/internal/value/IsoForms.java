package org.furql.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;

/**
 * The forms of ISO 8601 that Neo4j reads and XSD lacks: without separators, by week, quarter or day of the year, with
 * the last parts left out, and durations in weeks or fractions.
 */
final class IsoForms {
    private static final Pattern DAY = Pattern.compile("(?<year>\\d{4})(?:-?(?:(?<ordinal>\\d{3})"
            + "|(?<month>\\d\\d)(?:-?(?<day>\\d\\d))?|W(?<week>\\d\\d)(?:-?(?<weekday>\\d))?"
            + "|Q(?<quarter>\\d)(?:-?(?<quarterday>\\d\\d))?))?(?:T(?<time>.+))?");
    private static final Pattern CLOCK =
            Pattern.compile("T?(\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9}))?)?)?([-+Z\\[].*)?");
    private static final Pattern AMOUNTS =
            Pattern.compile("P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?"
                    .replace("#", "(\\d{1,12}(?:\\.\\d{1,9})?)"));
    private static final Pattern AS_MOMENT = Pattern.compile("P(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d):(\\d\\d):([\\d.]+)");
    private static final Pattern COUNT = Pattern.compile("[-+]?\\d{1,20}(?:\\.\\d{1,20})?(?:[eE][-+]?\\d\\d?)?");

    private IsoForms() {}

    /** A day, or a moment, with all its parts and separators. */
    static Optional<String> date(String text) {
        Matcher parts = DAY.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            String day = day(parts).toString();
            return parts.group("time") == null
                    ? Optional.of(day)
                    : time(parts.group("time")).map(time -> day + "T" + time);
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static LocalDate day(Matcher parts) {
        ToIntFunction<String> part = name -> Integer.parseInt(Objects.toString(parts.group(name), "1"));
        int year = part.applyAsInt("year");
        if (parts.group("ordinal") != null) {
            return LocalDate.ofYearDay(year, part.applyAsInt("ordinal"));
        } else if (parts.group("week") != null) {
            return LocalDate.parse(
                    year + "-W" + parts.group("week") + "-" + part.applyAsInt("weekday"),
                    DateTimeFormatter.ISO_WEEK_DATE);
        } else if (parts.group("quarter") != null) {
            LocalDate first = LocalDate.of(year, 1, 1).with(IsoFields.QUARTER_OF_YEAR, part.applyAsInt("quarter"));
            return first.plusDays(first.range(IsoFields.DAY_OF_QUARTER)
                            .checkValidValue(part.applyAsInt("quarterday"), IsoFields.DAY_OF_QUARTER)
                    - 1);
        }
        return LocalDate.of(year, part.applyAsInt("month"), part.applyAsInt("day"));
    }

    /** A time of day with all its parts and separators. Its zone stays as it is. */
    static Optional<String> time(String text) {
        Matcher parts = CLOCK.matcher(text);
        return parts.matches()
                ? Optional.of(parts.group(1) + ":" + Objects.toString(parts.group(2), "00") + ":"
                        + Objects.toString(parts.group(3), "00") + (parts.group(4) == null ? "" : "." + parts.group(4))
                        + Objects.toString(parts.group(5), ""))
                : Optional.empty();
    }

    static Optional<Node> duration(String text) {
        Matcher parts = AMOUNTS.matcher(AS_MOMENT.matcher(text).replaceFirst("P$1Y$2M$3DT$4H$5M$6S"));
        try {
            return Elapsed.parse(text)
                    .or(() -> parts.matches() ? Optional.of(amounts(parts)) : Optional.empty())
                    .map(Elapsed::literal);
        } catch (DateTimeException | ArithmeticException notForXsd) {
            return Optional.empty();
        }
    }

    private static Elapsed amounts(Matcher parts) {
        double[] amounts = IntStream.rangeClosed(1, parts.groupCount())
                .mapToDouble(group -> Double.parseDouble(Objects.toString(parts.group(group), "0")))
                .toArray();
        return Elapsed.ofAmounts(
                12 * amounts[0] + amounts[1],
                7 * amounts[2] + amounts[3],
                3600 * amounts[4] + 60 * amounts[5] + amounts[6]);
    }

    /** The moment in UTC, from a count of units that are the second divided by 10 to the power of {@code digits}. */
    static Optional<String> sinceEpoch(String count, int digits) {
        if (!COUNT.matcher(count).matches()) {
            return Optional.empty();
        }
        BigDecimal seconds = new BigDecimal(count).movePointLeft(digits);
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        try {
            return Optional.of(Instant.ofEpochSecond(
                            whole.longValueExact(),
                            seconds.subtract(whole).movePointRight(9).longValue())
                    .toString());
        } catch (ArithmeticException | DateTimeException tooFar) {
            return Optional.empty();
        }
    }
}
