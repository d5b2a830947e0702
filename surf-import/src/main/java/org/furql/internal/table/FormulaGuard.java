package org.furql.internal.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a cell as a formula, by an apostrophe that a load takes off again. */
public final class FormulaGuard {
    /** Text that already looks guarded gets one more, so that taking one off is always right. */
    private static final Pattern FORMULA = Pattern.compile("'*+(?:[\\t\\r\\n]|\\s*+[-=+@＝＋－＠])");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private FormulaGuard() {}

    public static String guarded(String text) {
        boolean harmless = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
        return !harmless
                        && FORMULA.matcher(text).lookingAt()
                        && !NUMBER.matcher(text).matches()
                ? "'" + text
                : text;
    }

    static boolean isGuarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt();
    }

    static String unguarded(String cell) {
        return isGuarded(cell) ? cell.substring(1) : cell;
    }
}
