package org.furql.internal.parser.source;

/** What a query, a file of terms or an update may hold, in any language. The longest is read in a heap of 1 GB. */
public final class TextLimits {
    public static final int MAX_LENGTH = 10_000_000;

    /** Each name, value and sign is a token, and takes far more memory than its characters. */
    public static final int MAX_TOKENS = 1_000_000;

    /** Reading a number takes time in the square of its length. */
    public static final int MAX_NUMBER = 1000;

    public static final String TOO_MANY_TOKENS = "the text has more than " + MAX_TOKENS + " names, values and signs";
    public static final String LOAD_AS_DATA = "Load long lists of values as data.";

    private TextLimits() {}

    /** Refuses a text that is too long. */
    public static void checkLength(SourceText source) {
        if (source.text().length() > MAX_LENGTH) {
            throw source.error(new Span(0, 0), "the text is longer than " + MAX_LENGTH + " characters", LOAD_AS_DATA);
        }
    }

    /** Refuses the number that stands at the span, if it is too long. */
    public static void checkNumber(String number, SourceText source, Span span) {
        if (number.length() > MAX_NUMBER) {
            throw source.error(span, "the number is longer than " + MAX_NUMBER + " characters", "");
        }
    }
}
