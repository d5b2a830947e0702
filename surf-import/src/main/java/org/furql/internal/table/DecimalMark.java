package org.furql.internal.table;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.furql.internal.value.ValueType;

/** The two ways to spell a number: 1,234.5 and 1.234,5. Either may group by spaces, and end in a per cent sign. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String SPACES = " \u00A0\u202F";

    private final char mark;
    private final Pattern spelling;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        // A leading zero makes a code, such as 007, and no number.
        String whole = "(?:0|[1-9]\\d*+|[1-9]\\d{0,2}(?:[" + grouping + SPACES + "'’]\\d{3})++)";
        this.spelling = Pattern.compile("[-+−]?(?:" + whole + "(?:[" + mark + "]\\d++)?|[" + mark
                + "]\\d++)(?:[eE][-+]?\\d{1,3})?(?:[" + SPACES + "]?%)?");
    }

    /** Whether the text is a number with either mark, or a code of digits. */
    static boolean isNumber(String text) {
        return text.chars().allMatch(Character::isDigit) || POINT.spells(text) || COMMA.spells(text);
    }

    boolean spells(String text) {
        return text.length() <= ValueType.LONGEST_NUMBER
                && spelling.matcher(text).matches();
    }

    /** The number in XSD's spelling. The text must be one that this {@link #spells}. */
    String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (c == '-' || c == '−') {
                plain.append('-');
            } else if (Character.isLetterOrDigit(c)) {
                plain.append(c);
            }
        }
        return text.endsWith("%")
                ? new BigDecimal(plain.toString())
                        .movePointLeft(2)
                        .stripTrailingZeros()
                        .toPlainString()
                : plain.toString();
    }
}
