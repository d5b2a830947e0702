package org.furql.internal.table;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.jspecify.annotations.Nullable;

/** One way to spell a day, which a time of day may follow. It has an order where another spelling has the other. */
enum DateSpelling {
    ISO("uuuu-M-d", null),
    YEAR_FIRST_WITH_SLASHES("uuuu/M/d", null),
    DAY_FIRST_WITH_SLASHES("d/M/uuuu", DateOrder.DAY_FIRST),
    MONTH_FIRST_WITH_SLASHES("M/d/uuuu", DateOrder.MONTH_FIRST),
    DAY_FIRST_WITH_DASHES("d-M-uuuu", DateOrder.DAY_FIRST),
    MONTH_FIRST_WITH_DASHES("M-d-uuuu", DateOrder.MONTH_FIRST),
    WITH_POINTS("d.M.uuuu", null),
    DAY_AND_NAME("d [MMMM][MMM] uuuu", null),
    DAY_AND_NAME_WITH_DASHES("d-MMM-uuuu", null),
    NAME_AND_DAY("[MMMM][MMM] d, uuuu", null);

    private static final Pattern TIME = Pattern.compile("(?i)(?:T|,? )(\\d\\d?)(:\\d\\d)(:\\d\\d(?:\\.\\d++)?)?"
            + "(?:[ \u202F]?([AP])M)? ?(?:(Z|UTC)|([-+]\\d\\d):?(\\d\\d))?$");

    private final DateTimeFormatter format;
    private final @Nullable DateOrder order;

    DateSpelling(String pattern, @Nullable DateOrder order) {
        this.format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
        this.order = order;
    }

    Optional<DateOrder> order() {
        return Optional.ofNullable(order);
    }

    /** The text as XSD spells a date or a dateTime. */
    Optional<String> read(String text) {
        Matcher time = TIME.matcher(text);
        if (text.indexOf(':') < 0 || !time.find()) {
            return day(text);
        }
        return day(text.substring(0, time.start()))
                .map(day -> day + "T" + clock(time) + zone(time))
                .filter(XSDDatatype.XSDdateTime::isValid);
    }

    private Optional<String> day(String text) {
        try {
            return Optional.of(LocalDate.parse(text, format).toString());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static String clock(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null && hour <= 12) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
        }
        return (hour < 10 ? "0" : "") + hour + time.group(2) + Objects.toString(time.group(3), ":00");
    }

    private static String zone(Matcher time) {
        if (time.group(6) != null) {
            return time.group(6) + ":" + time.group(7);
        }
        return time.group(5) == null ? "" : "Z";
    }
}
