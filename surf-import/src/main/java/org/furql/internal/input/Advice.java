package org.furql.internal.input;

import java.math.BigDecimal;
import java.util.Locale;

/** Spells options for messages, so that they can be pasted into a shell. */
public final class Advice {
    private Advice() {}

    public static String option(String name, String value) {
        return name + " " + (value.matches("[\\w.,:/=+@%-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
    }

    /** The number in few digits, which read as the very same number. */
    public static String number(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return digits.scale() <= 0 && Math.abs(value) < 1e21
                ? digits.toPlainString()
                : digits.toString().toLowerCase(Locale.ROOT);
    }

    public static String range(double low, double high) {
        return number(low) + "," + number(high);
    }
}
