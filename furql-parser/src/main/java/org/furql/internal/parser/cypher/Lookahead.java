package org.furql.internal.parser.cypher;

import java.util.List;
import java.util.Set;

/** Settles the choices that the next token alone does not. Each test takes the first token not yet read. */
final class Lookahead implements GrammarConstants {
    private static final List<String> SCHEMA_OBJECTS = List.of("INDEX", "CONSTRAINT", "DATABASE", "ENUM", "TRIGGER");
    private static final List<String> INDEX_KINDS = List.of(
            "RANGE", "TEXT", "POINT", "LOOKUP", "FULLTEXT", "VECTOR", "BTREE", "EDGE", "GLOBAL", "OR", "REPLACE");

    private static final Set<Integer> CLAUSES =
            Set.of(MATCH, OPTIONAL, UNWIND, WITH, RETURN, CALL, CREATE, MERGE, SET, REMOVE, DELETE, DETACH, FOREACH);
    private static final List<String> AFTER_CONDITION =
            List.of("AND", "OR", "XOR", "AS", "RETURN", "WITH", "MATCH", "OPTIONAL", "UNWIND", "ORDER", "LIMIT");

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
        return startsNode(token) && startsRelationship(afterBrackets(token));
    }

    private boolean startsNode(Token token) {
        if (token.kind != OPEN_ROUND) {
            return false;
        }
        Token inside = isName(after(token)) ? after(after(token)) : after(token);
        return inside.kind == CLOSE_ROUND || inside.kind == COLON || inside.kind == OPEN_BRACE || inside.kind == DOLLAR;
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
        return isName(token) && token.kind > WHERE && after(token).kind == IN && !endsItemWith(token, COMMA);
    }

    boolean startsPatternComprehension(Token token) {
        Token first = isName(token) && after(token).kind == EQUALS ? after(after(token)) : token;
        return startsPattern(first) && endsItemWith(first, BAR);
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

    boolean startsClause(Token token) {
        return CLAUSES.contains(token.kind);
    }

    /** A word before {@code ]}, {@code :}, {@code *} or properties is a variable, and any other a label. */
    boolean startsRelationshipVariable(Token token) {
        if (!isName(token) || token.image.equals("_")) {
            return false;
        }
        Token next = after(token);
        return next.kind == CLOSE_SQUARE
                || next.kind == COLON
                || next.kind == STAR
                || next.kind == DOLLAR
                || next.kind == WHERE
                || (next.kind == OPEN_BRACE && after(next).kind != INTEGER);
    }

    /** A slash always starts a condition. A bar does if a word and then IS or a comparison follow. */
    boolean startsPathCondition(Token token) {
        if (token.kind != BAR) {
            return token.image.equals("/");
        }
        Token word = after(token);
        while (word.kind == OPEN_ROUND || word.kind == NOT || word.image.equals("!")) {
            word = after(word);
        }
        return word.kind == WORD && (after(word).kind == IS || FuzzyBuilder.isComparison(after(word)));
    }

    /** A term may itself be called "very". */
    boolean startsHedge(Token token) {
        return is(token, List.of("VERY", "SOMEWHAT"))
                && isName(after(token))
                && !is(after(token), AFTER_CONDITION)
                && !(is(after(token), List.of("GRADE")) && after(after(token)).kind == BY);
    }

    boolean startsAmong(Token token) {
        return isName(token) && is(after(token), List.of("OF")) && after(after(token)).kind == OPEN_ROUND;
    }

    boolean startsStatement(Token token) {
        return isName(token) && after(token).kind == OPEN_ROUND && is(afterBrackets(after(token)), List.of("ARE"));
    }

    /** Whether a statement's A starts with a pattern. */
    boolean startsMatch(Token token) {
        if (token.kind == MATCH
                || (isName(token)
                        && after(token).kind == EQUALS
                        && startsPattern(afterSelector(after(after(token)))))) {
            return true;
        }
        if (!startsNode(token)) {
            return false;
        }
        Token next = afterBrackets(token);
        return startsRelationship(next) || next.kind == COMMA || next.kind == WHERE || next.kind == CLOSE_ROUND;
    }

    /** Skips the ALL or the TOP k of a path. */
    private Token afterSelector(Token token) {
        return token.kind == ALL
                ? after(token)
                : is(token, List.of("TOP")) && after(token).kind == INTEGER ? after(after(token)) : token;
    }

    boolean startsSchemaStatement(Token token) {
        if (is(token, List.of("SHOW")) || startsMemgraphSetting(token)) {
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

    /** What {@code DUMP DATABASE} writes besides data and schema. */
    private boolean startsMemgraphSetting(Token token) {
        return (is(token, List.of("ANALYZE")) && is(after(token), List.of("GRAPH")))
                || (is(token, List.of("ENABLE", "DISABLE", "STOP")) && is(after(token), List.of("TTL")))
                || (token.kind == SET && is(after(token), List.of("DESCRIPTION")) && after(after(token)).kind == ON);
    }

    /** Whether the statement makes a trigger, whose clauses are not to be run. */
    boolean startsTrigger(Token token) {
        return token.kind == CREATE && is(after(token), List.of("TRIGGER"));
    }

    /** Whether a value of one of Memgraph's enums starts here, as {@code Status::ACTIVE} does. */
    boolean startsEnumValue(Token token) {
        return isName(token)
                && after(token).kind == COLON
                && after(after(token)).kind == COLON
                && isName(after(after(after(token))));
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

    /** Whether the item that starts here ends, inside its own brackets, at this one of comma and bar. */
    private boolean endsItemWith(Token first, int kind) {
        Token token = first;
        while (token.kind != EOF
                && token.depth() >= first.depth()
                && !(token.depth() == first.depth() && (token.kind == COMMA || token.kind == BAR))) {
            token = after(token);
        }
        return token.kind == kind && token.depth() == first.depth();
    }
}
