package org.furql.internal.parser;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.TextLimits;
import org.jspecify.annotations.Nullable;

/** Gives the grammar its tokens, each with its place in the source, and holds the text to its limits. */
final class Lexer extends GrammarTokenManager {
    /** SPARQL 1.1 reads {@code ?a<<urn:b>} as a comparison. */
    private static final Pattern LESS_THAN_IRI = Pattern.compile("<<[^<>\"{}|^`\\\\\\x00- ]*+>(?!>)");

    private final SourceText source;
    private final DecodedText decoded;
    private final String text;
    private boolean skipsCypherComments;
    private boolean sawCypherComment;
    private boolean namesSource;
    private int offset;
    private int depth;
    private int tokens;
    private @Nullable Token last;

    private Lexer(SourceText source, DecodedText decoded, String text) {
        // A buffer that holds all of the text never grows, which it would in small steps.
        super(new SimpleCharStream(new StringReader(text), 1, 1, text.length() + 1));
        this.source = source;
        this.decoded = decoded;
        this.text = text;
    }

    static Lexer of(SourceText source) {
        TextLimits.checkLength(source);
        DecodedText decoded = new DecodedText(source);
        return new Lexer(source, decoded, decoded.text());
    }

    /** For a prologue, which may turn out to be FUDGE's. */
    Lexer skippingCypherComments() {
        skipsCypherComments = true;
        return this;
    }

    /** For a file of terms, whose definitions become parts of other texts' plans. */
    Lexer namingItsSource() {
        namesSource = true;
        return this;
    }

    boolean sawCypherComment() {
        return sawCypherComment;
    }

    SourceText source() {
        return source;
    }

    static boolean opens(Token token) {
        return token.kind == OPEN_BRACE
                || token.kind == OPEN_ROUND
                || token.kind == OPEN_SQUARE
                || token.kind == OPEN_ANNOTATION
                || token.kind == OPEN_REIFIED
                || token.kind == OPEN_TRIPLE;
    }

    static boolean closes(Token token) {
        return token.kind == CLOSE_BRACE
                || token.kind == CLOSE_ROUND
                || token.kind == CLOSE_SQUARE
                || token.kind == CLOSE_ANNOTATION
                || token.kind == CLOSE_REIFIED
                || token.kind == CLOSE_TRIPLE;
    }

    /** The token after this one, read now if the grammar has not come that far. */
    Token after(Token token) {
        if (token.next == null) {
            token.next = getNextToken();
        }
        return token.next;
    }

    @Override
    public Token getNextToken() {
        Token token = super.getNextToken();
        while (token.kind == SPACE || startsCypherComment()) {
            offset += token.kind == SPACE ? token.image.length() : skipCypherComment();
            token = super.getNextToken();
        }
        if (token.kind == EOF) {
            int end = last == null ? source.firstOffset() : last.span().end();
            token.locate(new Span(end, end), last);
        } else {
            settleKind(token);
            Span span = decoded.span(offset, offset + token.image.length());
            token.locate(namesSource ? span.in(source) : span, last);
            offset += token.image.length();
        }
        last = token;
        countBracket(token);
        checkSize(token);
        return token;
    }

    private void settleKind(Token token) {
        if (token.kind == WORD) {
            token.kind = ContextualKeywords.kindOf(token, text, offset + token.image.length(), depth);
        } else if ((token.kind == OPEN_REIFIED || token.kind == OPEN_TRIPLE)
                && LESS_THAN_IRI.matcher(text).region(offset, text.length()).lookingAt()) {
            input_stream.backup(token.image.length() - 1);
            token.kind = LESS_THAN;
            token.image = "<";
        }
    }

    private boolean startsCypherComment() {
        return skipsCypherComments
                && (text.startsWith("//", offset)
                        || (text.startsWith("/*", offset) && text.indexOf("*/", offset + 2) > 0));
    }

    /** Reads past the comment whose slash has been read, and gives its length. */
    private int skipCypherComment() {
        int end = text.startsWith("/*", offset) ? text.indexOf("*/", offset + 2) + 2 : offset;
        while (text.startsWith("//", offset) && end < text.length() && "\r\n".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        try {
            for (int at = offset + 1; at < end; at++) {
                input_stream.readChar();
            }
        } catch (IOException cannotHappen) {
            throw new UncheckedIOException(cannotHappen);
        }
        sawCypherComment = true;
        return end - offset;
    }

    private void checkSize(Token token) {
        if (token.kind != EOF && ++tokens > TextLimits.MAX_TOKENS) {
            throw source.error(token.span(), TextLimits.TOO_MANY_TOKENS, TextLimits.LOAD_AS_DATA);
        } else if (token.kind == INTEGER || token.kind == FRACTION || token.kind == SIGNED_NUMBER) {
            TextLimits.checkNumber(token.image, source, token.span());
        }
    }

    private void countBracket(Token token) {
        if (closes(token)) {
            depth--;
        } else if (opens(token) && ++depth > FurqlParser.MAX_DEPTH) {
            throw source.error(
                    token.span(), "brackets nest more than " + FurqlParser.MAX_DEPTH + " deep", "Flatten the query.");
        }
    }
}
