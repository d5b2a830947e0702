package org.furql.internal.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of an entry in either language. The text may be half typed, so nothing here is an error. */
record Token(Kind kind, String text, int start) {
    private static final Pattern ANY = Pattern.compile(
            Stream.of(Kind.values())
                    .map(kind -> "(?<" + kind + ">" + kind.pattern + ")")
                    .collect(Collectors.joining("|")),
            Pattern.DOTALL);

    /** The first that matches wins. */
    enum Kind {
        COMMENT("(?:#|//)[^\\n]*+|/\\*.*?\\*/"),
        BLOCK("\"\"\".*?\"\"\"|'''.*?'''"),
        UNFINISHED("(?:\"\"\"|'''|/\\*).*+"),
        STRING("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?|`[^`\\n]*+`?"),
        IRI("<\\p{L}[^<>\"{}\\s]*+>"),
        VARIABLE("[?$][\\p{L}\\p{N}_]++"),
        NUMBER("\\d++(?:\\.\\d++)?"),
        WORD("[\\p{L}_:](?:[\\p{L}\\p{M}\\p{N}_:]|-(?=\\p{L}))*+"),
        OPEN("[(\\[{]"),
        CLOSE("[)\\]}]"),
        SIGN("\\S");

        private final String pattern;

        Kind(String pattern) {
            this.pattern = pattern;
        }
    }

    static List<Token> allOf(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher match = ANY.matcher(text);
        while (match.find()) {
            Kind found = Stream.of(Kind.values())
                    .filter(kind -> match.start(kind.name()) >= 0)
                    .findFirst()
                    .orElseThrow();
            tokens.add(new Token(found, match.group(), match.start()));
        }
        return tokens;
    }

    int end() {
        return start + text.length();
    }

    boolean isAnyOf(Set<String> words) {
        return kind == Kind.WORD && words.contains(text.toUpperCase(Locale.ROOT));
    }
}
