package org.furql.internal.parser;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The place where the grammar could go no further.
 *
 * @param expected the tokens that would have fitted, named as in the grammar: FILTER, ')' without its quotes, or a
 *     token's name in angle brackets
 */
record ParseFailure(Token found, Token next, Set<String> expected) {
    static ParseFailure of(ParseException failure, Lexer lexer) {
        Set<String> expected = new LinkedHashSet<>();
        Arrays.stream(failure.expectedTokenSequences)
                .mapToInt(sequence -> sequence[0])
                .sorted()
                .forEach(kind -> expected.add(name(kind)));
        Token found = lexer.after(failure.currentToken);
        return new ParseFailure(found, lexer.after(found), expected);
    }

    static String name(int kind) {
        String image = GrammarConstants.tokenImage[kind];
        return image.startsWith("\"") ? image.substring(1, image.length() - 1) : image;
    }

    boolean expects(String token) {
        return expected.contains(token);
    }

    boolean expectsQueryForm() {
        return expects("ASK");
    }

    boolean expectsExpression() {
        return expects("EXISTS") && expects("!");
    }

    boolean expectsPredicate() {
        return expects("a") && expects("^");
    }

    /** Whether the last token read ends a predicate or a path. */
    boolean followsPredicate() {
        return expects("|");
    }

    /** Whether the token found is one of these, whatever its letter case. */
    boolean foundAny(String... texts) {
        return Arrays.stream(texts).anyMatch(found.image::equalsIgnoreCase);
    }

    boolean follows(String text) {
        return found.previous()
                .filter(token -> token.image.equalsIgnoreCase(text))
                .isPresent();
    }

    /** Whether DEFINE and a variable came before, and the body has not begun. */
    boolean isInHeadOfDefinition() {
        return Stream.iterate(
                        found.previous(),
                        at -> at.filter(token -> !Lexer.closes(token) && !Lexer.opens(token))
                                .isPresent(),
                        at -> at.flatMap(LocatedToken::previous))
                .flatMap(Optional::stream)
                .anyMatch(token -> token.kind == GrammarConstants.DEFINE
                        && token.next.kind == GrammarConstants.VAR
                        && openBracket().isEmpty());
    }

    /** The word before the token found, where the grammar took it for a function's name. */
    Optional<Token> wordWithoutArguments() {
        return found.previous().filter(token -> token.kind == GrammarConstants.WORD && expected.equals(Set.of("(")));
    }

    /** The innermost bracket that is still open. */
    Optional<Token> openBracket() {
        int closed = 0;
        for (Optional<Token> at = found.previous();
                at.isPresent();
                at = at.get().previous()) {
            if (Lexer.closes(at.get())) {
                closed++;
            } else if (Lexer.opens(at.get()) && closed-- == 0) {
                return at;
            }
        }
        return Optional.empty();
    }
}
