package org.furql.internal.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.table.StoredCells;
import org.furql.internal.value.ValueType;

/**
 * A workbook's numbers. A date is stored as a number of days, and only its format tells it from another.
 *
 * @param styles what each style shows a number as
 */
record NumberFormats(List<Shown> styles, boolean from1904) {
    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);
    private static final int LONGEST_CODE = 1000;

    /** What a format shows as it is: quoted text, an escaped character, and a colour, a condition or a language. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]|(?i:general)|[eE][-+]");

    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(?:h+|m+|s+)]");

    /** What a number is shown as. */
    enum Shown {
        NUMBER,
        DAY,
        MOMENT,
        TIME
    }

    /** Of a format that the standard gives a number, among them the dates of East Asia. */
    static Shown builtIn(int id) {
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || (id >= 34 && id <= 36) || (id >= 50 && id <= 58)) {
            return Shown.DAY;
        }
        return id == 22
                ? Shown.MOMENT
                : (id >= 18 && id <= 21) || Set.of(32, 33, 45, 47).contains(id) ? Shown.TIME : Shown.NUMBER;
    }

    /** Elapsed time, as in {@code [h]:mm}, stays a number of days. */
    static Shown ofCode(String format) {
        if (format.length() > LONGEST_CODE || ELAPSED.matcher(format).find()) {
            return Shown.NUMBER;
        }
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        boolean time = StringUtils.containsAny(codes, 'h', 's');
        boolean day = StringUtils.containsAny(codes, 'd', 'y') || (!time && codes.contains("m"));
        return day && time ? Shown.MOMENT : day ? Shown.DAY : time ? Shown.TIME : Shown.NUMBER;
    }

    /** The code in its column of a number that has this style. */
    int code(BigDecimal number, int style, StoredCells column) {
        Shown shown = style >= 0 && style < styles.size() ? styles.get(style) : Shown.NUMBER;
        if (shown == Shown.NUMBER || number.signum() < 0 || number.compareTo(LAST_DAY) > 0) {
            return column.ofNumber(number);
        }
        long millis = Math.round(number.doubleValue() * MILLIS_PER_DAY);
        // The calendar of 1900 has a 29 February that never was.
        LocalDate zero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, millis < 60 * MILLIS_PER_DAY ? 31 : 30);
        LocalDateTime moment = zero.atStartOfDay().plus(millis, ChronoUnit.MILLIS);
        if (shown == Shown.TIME && millis < MILLIS_PER_DAY) {
            return column.of(ValueType.TIME, DateTimeFormatter.ISO_LOCAL_TIME.format(moment));
        }
        boolean day = shown == Shown.DAY && millis % MILLIS_PER_DAY == 0;
        return column.of(
                ValueType.DATE,
                (day ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.ISO_LOCAL_DATE_TIME).format(moment));
    }
}
