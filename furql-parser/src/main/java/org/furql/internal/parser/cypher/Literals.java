package org.furql.internal.parser.cypher;

import java.util.OptionalLong;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.source.Escape;
import org.furql.internal.parser.source.Span;
import org.jspecify.annotations.Nullable;

/** Reads the values of names, numbers and strings. */
final class Literals {
    private static final String ESCAPED = "\\'\"`bfnrt";
    private static final String MEANT = "\\'\"`\b\f\n\r\t";

    private Literals() {}

    static Name name(Token word) {
        if (word.kind != GrammarConstants.ESCAPED_WORD) {
            return new Name(word.image, word.span());
        }
        if (word.image.length() == 2) {
            throw new CypherError(word.span(), "a name cannot be empty", "");
        }
        return new Name(word.image.substring(1, word.image.length() - 1).replace("``", "`"), word.span());
    }

    static Expression.Whole integer(String sign, Token number, Span span) {
        String digits = number.image.replace("_", "");
        int radix = switch (digits.length() > 2 ? digits.charAt(1) : '0') {
            case 'x', 'X' -> 16;
            case 'o' -> 8;
            default -> 10;
        };
        try {
            long value = Long.parseLong(sign + (radix == 10 ? digits : digits.substring(2)), radix);
            if (radix == 10 && digits.startsWith("0") && (value > 7 || value < -7)) {
                throw new CypherError(
                        span,
                        "a number with a leading zero is octal in some versions of Cypher",
                        "Drop the zero, or put the value in quotes to keep it.");
            }
            return new Expression.Whole(value, span);
        } catch (NumberFormatException e) {
            throw new CypherError(span, "this integer does not fit in 64 bits", "Put it in quotes, or add .0 to it.");
        }
    }

    static Expression real(Token number) {
        double value = Double.parseDouble(number.image.replace("_", ""));
        if (Double.isInfinite(value)) {
            throw new CypherError(number.span(), "this number is too large", "");
        }
        return new Expression.Real(value, number.span());
    }

    static Pattern.Range range(@Nullable Token least, @Nullable Token most) {
        return new Pattern.Range(
                least == null ? 1 : integer("", least, least.span()).value(),
                most == null
                        ? OptionalLong.empty()
                        : OptionalLong.of(integer("", most, most.span()).value()));
    }

    /** A line break inside it reads as a line feed, however the file was saved. */
    static Expression string(Token string) {
        String written = string.image;
        int end = written.length() - 1;
        if (written.indexOf('\\') < 0 && written.indexOf('\r') < 0) {
            return new Expression.Text(written.substring(1, end), string.span());
        }
        StringBuilder text = new StringBuilder(end);
        int at = 1;
        while (at < end) {
            char c = written.charAt(at);
            if (c == '\\') {
                at += unescape(string, at, text);
            } else {
                text.append(c == '\r' ? '\n' : c);
                at += written.startsWith("\r\n", at) ? 2 : 1;
            }
        }
        return new Expression.Text(text.toString(), string.span());
    }

    /** Appends what the escape at the offset stands for, and returns its length. */
    private static int unescape(Token string, int offset, StringBuilder text) {
        int simple = ESCAPED.indexOf(string.image.charAt(offset + 1));
        if (simple >= 0) {
            text.append(MEANT.charAt(simple));
            return 2;
        }
        int start = string.span().start() + offset;
        Escape escape = Escape.at(string.image, offset)
                .orElseThrow(() -> new CypherError(
                        new Span(start, start + 2),
                        "this escape stands for no character",
                        "Write \\\\ for a backslash."));
        text.appendCodePoint(escape.codePoint());
        return escape.length();
    }
}
