package org.furql.internal.parser.source;

import java.util.HexFormat;
import java.util.Optional;

/** A code point escape: a backslash, and then u with four hexadecimal digits or U with eight. */
public record Escape(int codePoint, int length) {
    /** The escape at the offset, if it spells a character. The two escapes of a surrogate pair count as one. */
    public static Optional<Escape> at(String text, int offset) {
        return single(text, offset)
                .flatMap(first -> first.isSurrogate() ? pair(first, text, offset) : Optional.of(first));
    }

    private static Optional<Escape> pair(Escape high, String text, int offset) {
        return single(text, offset + high.length)
                .filter(low ->
                        low.isSurrogate() && Character.isSurrogatePair((char) high.codePoint, (char) low.codePoint))
                .map(low -> new Escape(
                        Character.toCodePoint((char) high.codePoint, (char) low.codePoint), high.length + low.length));
    }

    private static Optional<Escape> single(String text, int offset) {
        if (!text.startsWith("\\u", offset) && !text.startsWith("\\U", offset)) {
            return Optional.empty();
        }
        int end = offset + (text.charAt(offset + 1) == 'u' ? 6 : 10);
        if (end > text.length() || !text.substring(offset + 2, end).chars().allMatch(HexFormat::isHexDigit)) {
            return Optional.empty();
        }
        int codePoint = HexFormat.fromHexDigits(text, offset + 2, end);
        return Character.isValidCodePoint(codePoint)
                ? Optional.of(new Escape(codePoint, end - offset))
                : Optional.empty();
    }

    private boolean isSurrogate() {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }
}
