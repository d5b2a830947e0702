package org.furql.internal.parser.cypher;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Percent-encoding, by which any id, label or key becomes part of an IRI. */
public final class Escapes {
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private Escapes() {}

    /** Letters of all scripts stay, so that a query can write them in a prefixed name. */
    public static String encoded(String text) {
        boolean dotSegment = text.equals(".") || text.equals("..");
        StringBuilder encoded = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (!dotSegment && (Character.isLetterOrDigit(c) || isMark(c) || "-._~".indexOf(c) >= 0)) {
                encoded.appendCodePoint(c);
            } else {
                byte[] bytes = Character.toString(c).getBytes(StandardCharsets.UTF_8);
                encoded.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes));
            }
        });
        return encoded.toString();
    }

    /** The text with its escapes undone. A per cent sign that starts none stays. */
    public static String decoded(String text) {
        return text.indexOf('%') < 0
                ? text
                : ESCAPES.matcher(text)
                        .replaceAll(escapes -> Matcher.quoteReplacement(new String(
                                HexFormat.of().withPrefix("%").parseHex(escapes.group()), StandardCharsets.UTF_8)));
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
