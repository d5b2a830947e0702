package org.furql.internal.network;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.internal.input.Input;
import org.furql.internal.input.Unfenced;
import org.furql.internal.store.DataError;

/** The words, strings and brackets of a GML file. */
final class GmlTokens implements Closeable {
    private static final int LONGEST = 1 << 24;
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,8}));");

    /** The names of the characters from 160 on, which GML takes from HTML. */
    private static final List<String> LATIN_1 =
            List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo"
                            + " not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm"
                            + " raquo frac14 frac12 frac34"
                            + " iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc"
                            + " Euml Igrave Iacute Icirc"
                            + " Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute"
                            + " Ucirc Uuml Yacute THORN szlig"
                            + " agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml"
                            + " igrave iacute icirc iuml eth"
                            + " ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml"
                            + " yacute thorn yuml")
                    .split(" "));

    private static final Map<String, String> MARKUP =
            Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'", "NewLine", "\n");

    private final Input input;
    private final Reader text;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder token = new StringBuilder();
    private int position;
    private int length;
    private long line = 1;
    private long tokenLine;

    /** What a token is. */
    enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    GmlTokens(Input input) throws IOException {
        this.input = input;
        this.text = new Unfenced(input.text());
    }

    Kind next() throws IOException {
        skipSpaceAndRemarks();
        token.setLength(0);
        tokenLine = line;
        int first = peek();
        if (first < 0) {
            return Kind.END;
        } else if (first == '"') {
            readString();
            return Kind.STRING;
        } else if (first == '[' || first == ']') {
            token.append(take());
            return first == '[' ? Kind.OPEN : Kind.CLOSE;
        }
        for (int next = first; next > ' ' && next != '[' && next != ']' && next != '"'; next = peek()) {
            append(take());
        }
        return Kind.WORD;
    }

    private void skipSpaceAndRemarks() throws IOException {
        boolean remark = false;
        for (int next = peek(); next >= 0 && (next <= ' ' || next == '#' || remark); next = peek()) {
            remark = next != '\n' && next != '\r' && (remark || next == '#');
            take();
        }
    }

    /** A line end in a string is a line feed, whichever the file has. */
    private void readString() throws IOException {
        take();
        for (int next = peek(); next != '"'; next = peek()) {
            if (next < 0) {
                throw error("this string is not closed");
            }
            char taken = take();
            if (taken != '\r' || peek() != '\n') {
                append(taken == '\r' ? '\n' : taken);
            }
        }
        take();
    }

    private void append(char next) {
        if (token.append(next).length() > LONGEST) {
            throw input.error("line " + tokenLine + ": a value here is longer than " + LONGEST + " characters");
        }
    }

    private int peek() throws IOException {
        if (position == length) {
            position = 0;
            length = Math.max(0, text.read(buffer));
        }
        return length == 0 ? -1 : buffer[position];
    }

    /** The character that {@link #peek} has shown. */
    private char take() throws IOException {
        char next = buffer[position++];
        line += next == '\n' || (next == '\r' && peek() != '\n') ? 1 : 0;
        return next;
    }

    /** The last token, without quotes. */
    String text() {
        return token.toString();
    }

    /** The last string, with its entities as characters. One that is not known stays as it is. */
    String string() {
        return token.indexOf("&") < 0
                ? text()
                : ENTITY.matcher(token).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private static String character(MatchResult entity) {
        String name = entity.group(3);
        if (name != null) {
            return LATIN_1.contains(name)
                    ? Character.toString(160 + LATIN_1.indexOf(name))
                    : MARKUP.getOrDefault(name, entity.group());
        }
        int code = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE
                ? Character.toString(code)
                : entity.group();
    }

    /** That of the last token. */
    long line() {
        return tokenLine;
    }

    /** An error at the last token. */
    DataError error(String problem) {
        return input.error(tokenLine, token.substring(0, Math.min(token.length(), 100)), problem);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
