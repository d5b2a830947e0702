package org.furql.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.store.DataError;

/** The lines of a text that are not blank, for formats in which white space separates words. */
public final class WordLines implements Closeable {
    /** The most characters in a line. */
    public static final int LONGEST = 16_000_000;

    private final Input input;
    private final Reader text;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder pending = new StringBuilder();
    private int position;
    private int length;
    private boolean afterReturn;
    private long number;
    private String line = "";

    public WordLines(Input input) throws IOException {
        this.input = input;
        this.text = new Unfenced(input.text());
    }

    /** Moves to the next line, unless the text has ended. */
    public boolean next() throws IOException {
        while (readLine()) {
            if (!line.isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private boolean readLine() throws IOException {
        pending.setLength(0);
        number++;
        while (fill()) {
            position += afterReturn && buffer[position] == '\n' ? 1 : 0;
            afterReturn = false;
            int start = position;
            while (position < length && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            pending.append(buffer, start, position - start);
            if (pending.length() > LONGEST) {
                throw input.error(String.format(Locale.ROOT, "line %d has more than %,d characters", number, LONGEST));
            } else if (position < length) {
                afterReturn = buffer[position++] == '\r';
                line = stripped();
                return true;
            }
        }
        line = stripped();
        return !line.isEmpty();
    }

    /** What separates words is no line by itself, so each line has a word. */
    private String stripped() {
        String whole = pending.toString().strip();
        int start = 0;
        int end = whole.length();
        while (start < end && isSpace(whole.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(whole.charAt(end - 1))) {
            end--;
        }
        return whole.substring(start, end);
    }

    private boolean fill() throws IOException {
        if (position >= length) {
            position = 0;
            length = text.read(buffer);
        }
        return length > 0;
    }

    /** Without the white space at its ends. */
    public String line() {
        return line;
    }

    /** Counted from 1. */
    public long number() {
        return number;
    }

    /** The words of the line. One in double quotes may hold spaces, and comes without its quotes. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (int start = 0, end; start < line.length(); start = end + 1) {
            boolean quoted = line.charAt(start) == '"';
            end = quoted ? closingQuote(start) : start;
            while (!quoted && end < line.length() && !isSpace(line.charAt(end))) {
                end++;
            }
            if (end > start) {
                words.add(line.substring(quoted ? start + 1 : start, end));
            }
        }
        return words;
    }

    /** The first quote that ends a word. */
    private int closingQuote(int start) {
        for (int end = line.indexOf('"', start + 1); end >= 0; end = line.indexOf('"', end + 1)) {
            if (end + 1 == line.length() || isSpace(line.charAt(end + 1))) {
                return end;
            }
        }
        throw input.error(number, start + 1L, "this quote is not closed");
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00A0';
    }

    /** An error that points at a word of the line. */
    public DataError error(String word, String problem) {
        return input.error(number, word, problem);
    }

    /** The word as a whole number that is not negative. The role says what it is, after "is not". */
    public long count(String word, String role) {
        boolean digits = !word.isEmpty() && word.length() < 19;
        for (int i = 0; digits && i < word.length(); i++) {
            digits = word.charAt(i) >= '0' && word.charAt(i) <= '9';
        }
        if (!digits) {
            throw error(word, Wording.quote(word) + " is not " + role);
        }
        return Long.parseLong(word);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
