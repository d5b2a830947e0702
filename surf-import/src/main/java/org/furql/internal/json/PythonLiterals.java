package org.furql.internal.json;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Rewrites as JSON what Python prints. A call that is no number of NumPy's becomes a string.
 *
 * <pre>{'w': np.float64(0.5), 'at': (1, 2), 'ok': True}  →  {"w": 0.5, "at": [1, 2], "ok": true}</pre>
 */
final class PythonLiterals {
    private static final Map<String, String> WORDS = Map.of(
            "True",
            "true",
            "np.True_",
            "true",
            "False",
            "false",
            "np.False_",
            "false",
            "None",
            "null",
            "nan",
            "NaN",
            "inf",
            "Infinity");
    private static final Pattern WRAPPER = Pattern.compile("np\\.(?:u?int|float)\\d+|np\\.str_");

    private final String text;
    private final StringBuilder json = new StringBuilder();
    private int position;

    /** Whether the next closing parenthesis is that of one of NumPy's values. */
    private boolean wrapped;

    private PythonLiterals(String text) {
        this.text = text;
    }

    /** What is no literal comes out as no JSON. */
    static String asJson(String text) {
        PythonLiterals literals = new PythonLiterals(text);
        while (literals.position < text.length()) {
            literals.token();
        }
        return literals.json.toString();
    }

    private void token() {
        char next = text.charAt(position);
        if (next == '\'' || next == '"') {
            json.append(Json.quoted(string(next)));
        } else if (Character.isLetterOrDigit(next)) {
            word();
        } else {
            position++;
            if (next == ')' && wrapped) {
                wrapped = false;
            } else {
                json.append(next == '(' ? '[' : next == ')' ? ']' : next);
            }
        }
    }

    private void word() {
        int start = position;
        while (position < text.length()
                && (Character.isLetterOrDigit(text.charAt(position)) || "._".indexOf(text.charAt(position)) >= 0)) {
            position++;
        }
        String word = text.substring(start, position);
        if (text.startsWith(":", position)) {
            json.append(Json.quoted(word));
        } else if (!text.startsWith("(", position)) {
            json.append(WORDS.getOrDefault(word, word));
        } else if (WRAPPER.matcher(word).matches()) {
            wrapped = true;
            position++;
        } else {
            skipArguments();
            json.append(Json.quoted(text.substring(start, position)));
        }
    }

    private void skipArguments() {
        int depth = 0;
        do {
            char next = text.charAt(position++);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        } while (depth > 0 && position < text.length());
    }

    private String string(char quote) {
        StringBuilder content = new StringBuilder();
        for (position++; position < text.length() && text.charAt(position) != quote; position++) {
            char next = text.charAt(position);
            if (next == '\\' && position + 1 < text.length()) {
                content.appendCodePoint(escaped(text.charAt(++position)));
            } else {
                content.append(next);
            }
        }
        position++;
        return content.toString();
    }

    private int escaped(char letter) {
        int digits = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
        String hex = text.substring(position + 1, Math.min(text.length(), position + 1 + digits));
        if (digits > 0
                && hex.chars().allMatch(HexFormat::isHexDigit)
                && Character.isValidCodePoint(HexFormat.fromHexDigits(hex))) {
            position += hex.length();
            return HexFormat.fromHexDigits(hex);
        }
        return letter == 'n' ? '\n' : letter == 't' ? '\t' : letter == 'r' ? '\r' : letter;
    }
}
