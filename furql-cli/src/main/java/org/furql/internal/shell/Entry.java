package org.furql.internal.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What is typed at one prompt: a query, declarations, or a command with its operand. */
public final class Entry {
    private static final Set<String> OTHER_DECLARATIONS = ReservedWords.of("PREFIX LOGIC");

    private final String text;
    private final List<Token> tokens;

    public Entry(String text) {
        this.text = text;
        this.tokens = Token.allOf(text).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
    }

    /** A semicolon outside all brackets ends an entry. A command without a query needs none. */
    boolean isComplete() {
        if (tokens.isEmpty()
                || (command().isPresent()
                        && (tokens.size() == 1
                                || command()
                                        .flatMap(Directive::named)
                                        .filter(Directive::takesQuery)
                                        .isEmpty()))) {
            return true;
        }
        if (last().kind() == Token.Kind.UNFINISHED) {
            return false;
        }
        boolean closed = count(Token.Kind.OPEN) <= count(Token.Kind.CLOSE);
        return closed && last().text().equals(";");
    }

    /** The word of a command, with its colon. */
    public Optional<String> command() {
        return tokens.stream()
                .limit(1)
                .map(Token::text)
                .filter(word -> word.startsWith(":"))
                .findFirst();
    }

    /** The text without the command and the closing semicolon. */
    public String operand() {
        if (tokens.isEmpty()) {
            return "";
        }
        int start = command().isPresent() ? tokens.get(0).end() : 0;
        return text.substring(start, last().text().equals(";") ? last().start() : text.length())
                .strip();
    }

    /** By the name that each declares, as they were written. It is empty unless the entry holds nothing else. */
    public Map<String, String> declarations() {
        Map<String, String> found = new LinkedHashMap<>();
        int at = 0;
        while (at + 1 < tokens.size() && startsDeclaration(tokens.get(at))) {
            Token keyword = tokens.get(at);
            int last = lastOfDeclaration(at);
            int named = tokens.get(at + 1).kind() == Token.Kind.VARIABLE ? Math.min(at + 2, last) : at + 1;
            String name = keyword.text().equalsIgnoreCase("LOGIC")
                    ? ""
                    : tokens.get(named).text();
            found.put(name, text.substring(keyword.start(), tokens.get(last).end()));
            at = last + 1;
            while (at < tokens.size() && tokens.get(at).text().matches("(?i)[,;]|IN")) {
                at++;
            }
        }
        return at == tokens.size() ? found : Map.of();
    }

    private static boolean startsDeclaration(Token token) {
        return token.isAnyOf(ReservedWords.DEFINING) || token.isAnyOf(OTHER_DECLARATIONS);
    }

    private int lastOfDeclaration(int keyword) {
        if (tokens.get(keyword).text().equalsIgnoreCase("LOGIC")) {
            return keyword + 1;
        }
        if (!tokens.get(keyword).isAnyOf(ReservedWords.DEFINING)) {
            return IntStream.range(keyword, tokens.size())
                    .filter(at -> tokens.get(at).kind() == Token.Kind.IRI)
                    .findFirst()
                    .orElse(tokens.size() - 1);
        }
        int closing = closingBracketAfter(keyword);
        return closing + 2 < tokens.size() && tokens.get(closing + 1).text().equalsIgnoreCase("OF")
                ? lastOfName(closing + 2)
                : closing;
    }

    private int closingBracketAfter(int start) {
        int depth = 0;
        for (int at = start; at < tokens.size(); at++) {
            Token.Kind kind = tokens.get(at).kind();
            depth += kind == Token.Kind.OPEN ? 1 : kind == Token.Kind.CLOSE ? -1 : 0;
            if (kind == Token.Kind.CLOSE && depth == 0) {
                return at;
            }
        }
        return tokens.size() - 1;
    }

    /** A name with a dot or a dash is several tokens that touch. */
    private int lastOfName(int first) {
        int at = first;
        while (at + 1 < tokens.size()
                && tokens.get(at).end() == tokens.get(at + 1).start()
                && !tokens.get(at + 1).text().matches("[,;]")) {
            at++;
        }
        return at;
    }

    private Token last() {
        return tokens.get(tokens.size() - 1);
    }

    private long count(Token.Kind kind) {
        return tokens.stream().filter(token -> token.kind() == kind).count();
    }
}
