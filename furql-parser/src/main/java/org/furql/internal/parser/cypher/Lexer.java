package org.furql.internal.parser.cypher;

import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.TextLimits;
import org.jspecify.annotations.Nullable;

/** Gives the grammar its tokens, each with its place, and holds the text to its limits. */
final class Lexer extends GrammarTokenManager {
    private final Characters characters;
    private final boolean script;
    private LocatedToken.@Nullable Bracket open;
    private int tokens;
    private int lastEnd;
    private int lastKind = SEMICOLON;

    Lexer(Characters characters, boolean script) {
        super(characters);
        this.characters = characters;
        this.script = script;
    }

    boolean isScript() {
        return script;
    }

    /** The token after this one, read now if the grammar has not come that far. */
    Token after(Token token) {
        if (token.next == null) {
            token.next = getNextToken();
        }
        return token.next;
    }

    boolean startsLine(Token token) {
        return characters.lines().breakBetween(token.gapStart(), token.span().start());
    }

    @Override
    public Token getNextToken() {
        Token token = super.getNextToken();
        characters.rethrowFailure();
        token.place(token.kind == EOF ? new Span(lastEnd, lastEnd) : characters.span(), lastEnd, open);
        if (!script && token.kind != EOF && ++tokens > TextLimits.MAX_TOKENS) {
            throw new CypherError(token.span(), TextLimits.TOO_MANY_TOKENS, TextLimits.LOAD_AS_DATA);
        }
        switch (token.kind) {
            case OPEN_ROUND, OPEN_SQUARE, OPEN_BRACE -> open(token);
            case CLOSE_ROUND, CLOSE_SQUARE, CLOSE_BRACE -> open = open == null ? null : open.outer();
            case COLON -> {
                if (script && open == null && (lastKind == SEMICOLON || startsLine(token))) {
                    token.kind = COMMAND;
                }
            }
            case WORD -> checkLetters(token);
            default -> {}
        }
        lastEnd = token.span().end();
        lastKind = token.kind;
        return token;
    }

    private void open(Token bracket) {
        if (bracket.depth() >= CypherParser.MAX_DEPTH) {
            throw new CypherError(
                    bracket.span(),
                    "brackets nest more than " + CypherParser.MAX_DEPTH + " deep",
                    "Flatten the statement.");
        }
        open = new LocatedToken.Bracket(bracket.image, bracket.span(), bracket.depth() + 1, open);
    }

    private static void checkLetters(Token word) {
        for (int i = 0; i < word.image.length(); i = word.image.offsetByCodePoints(i, 1)) {
            int c = word.image.codePointAt(i);
            if (c > '~' && !Character.isUnicodeIdentifierPart(c) && Character.getType(c) != Character.CURRENCY_SYMBOL) {
                throw SyntaxErrors.strayCharacter(c, word.span().start() + i);
            }
        }
    }
}
