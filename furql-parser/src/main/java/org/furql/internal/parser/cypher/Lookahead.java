package org.furql.internal.parser.cypher;

import java.util.List;

/** Settles the choices that the next token alone does not. Each test takes the first token not yet read. */
final class Lookahead implements GrammarConstants {
    private static final List<String> SCHEMA_OBJECTS = List.of("INDEX", "CONSTRAINT", "DATABASE");
    private static final List<String> INDEX_KINDS =
            List.of("RANGE", "TEXT", "POINT", "LOOKUP", "FULLTEXT", "VECTOR", "BTREE", "EDGE", "OR", "REPLACE");

    private final Lexer lexer;

    Lookahead(Lexer lexer) {
        this.lexer = lexer;
    }

    static boolean isName(Token token) {
        return token.kind >= CASE && token.kind <= ESCAPED_WORD;
    }

    static boolean startsShortestPath(Token token) {
        return is(token, List.of("shortestPath", "allShortestPaths"));
    }

    /** {@code (a)-->(b)} is a pattern, and {@code (a)-(b)} a difference. */
    boolean startsPattern(Token token) {
        if (token.kind != OPEN_ROUND) {
            return startsShortestPath(token) && after(token).kind == OPEN_ROUND;
        }
        Token inside = isName(after(token)) ? after(after(token)) : after(token);
        boolean node = inside.kind == CLOSE_ROUND
                || inside.kind == COLON
                || inside.kind == OPEN_BRACE
                || inside.kind == DOLLAR;
        return node && startsRelationship(afterBrackets(token));
    }

    boolean startsRelationship(Token token) {
        Token dash = token.kind == LESS ? after(token) : token;
        if (dash.kind != DASH) {
            return false;
        }
        Token second = after(dash).kind == OPEN_SQUARE ? afterBrackets(after(dash)) : after(dash);
        return second.kind == DASH && (after(second).kind == GREATER || after(second).kind == OPEN_ROUND);
    }

    /** {@code [x IN list]} is a comprehension, and {@code [x IN list, y]} a list. */
    boolean startsComprehension(Token token) {
        return isName(token) && token.kind > WHERE && after(token).kind == IN && itemEnd(token).kind != COMMA;
    }

    boolean startsPatternComprehension(Token token) {
        Token first = isName(token) && after(token).kind == EQUALS ? after(after(token)) : token;
        return startsPattern(first) && itemEnd(first).kind == BAR;
    }

    boolean startsSubquery(Token token) {
        if (!is(token, List.of("EXISTS", "COUNT", "COLLECT")) || after(token).kind != OPEN_BRACE) {
            return false;
        }
        Token first = after(after(token));
        return first.kind == OPEN_ROUND || (first.kind != DOT && after(first).kind != COLON);
    }

    boolean startsCall(Token token) {
        Token last = token;
        while (isName(last) && after(last).kind == DOT) {
            last = after(after(last));
        }
        return isName(last) && after(last).kind == OPEN_ROUND;
    }

    boolean startsSchemaStatement(Token token) {
        if (is(token, List.of("SHOW"))) {
            return true;
        }
        if (token.kind != CREATE && !is(token, List.of("DROP"))) {
            return false;
        }
        Token object = after(token);
        while (is(object, INDEX_KINDS)) {
            object = after(object);
        }
        return is(object, SCHEMA_OBJECTS) && after(object).kind != EQUALS;
    }

    /** It also ends before a clause, so that a missing semicolon cannot make it swallow data. */
    boolean endsSchemaStatement(Token token) {
        if (token.kind == STRAY || token.kind == OPEN_COMMENT || token.kind == EOF || token.kind == SEMICOLON) {
            return true;
        }
        boolean clause = token.kind == CREATE
                || token.kind == MERGE
                || token.kind == MATCH
                || token.kind == UNWIND
                || token.kind == WITH
                || token.kind == FOREACH
                || token.kind == CALL
                || is(token, List.of("LOAD"));
        return endsStatement(token)
                || (clause && token.depth() == 0 && (lexer.startsLine(token) || after(token).kind == OPEN_ROUND));
    }

    boolean endsStatement(Token token) {
        return token.kind == SEMICOLON
                || token.kind == EOF
                || token.kind == COMMAND
                || (Commands.isBare(token) && token.depth() == 0 && lexer.startsLine(token))
                || startsSchemaStatement(token);
    }

    private static boolean is(Token token, List<String> words) {
        if (isName(token)) {
            for (String word : words) {
                if (word.equalsIgnoreCase(token.image)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Token after(Token token) {
        return lexer.after(token);
    }

    private Token afterBrackets(Token open) {
        Token token = after(open);
        while (token.kind != EOF && token.depth() > open.depth()) {
            token = after(token);
        }
        return token;
    }

    /** The comma or bar that ends the item which starts here, or else the token after its brackets. */
    private Token itemEnd(Token first) {
        Token token = first;
        while (token.kind != EOF
                && token.depth() >= first.depth()
                && !(token.depth() == first.depth() && (token.kind == COMMA || token.kind == BAR))) {
            token = after(token);
        }
        return token;
    }
}
