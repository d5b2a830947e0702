package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;

/** Finds the operations of an update that have INSERT GRADED. They are FURQL, and the others are SPARQL's own. */
public final class GradedUpdates {
    /** Some operations in a row: one that is graded, or the plain ones between two such, which may be none. */
    public record Section(Span span, boolean graded) {}

    private GradedUpdates() {}

    /**
     * Splits an update, which it holds to a query's limits on size and brackets.
     *
     * @throws QueryError if it is past one, or if a plain operation has declarations
     */
    public static List<Section> sections(SourceText source) {
        Lexer lexer = Lexer.of(source);
        List<Section> sections = new ArrayList<>();
        int start = 0;
        for (Token first = lexer.getNextToken(); first.kind != GrammarConstants.EOF; ) {
            List<Token> outermost = outermost(first, lexer);
            Token end = outermost.get(outermost.size() - 1);
            if (isGraded(outermost)) {
                sections.add(new Section(new Span(start, first.span().start()), false));
                sections.add(
                        new Section(new Span(first.span().start(), end.span().start()), true));
                start = end.span().end();
            } else {
                refuseDeclarations(outermost, source);
            }
            first = end.kind == GrammarConstants.EOF ? end : lexer.after(end);
        }
        sections.add(new Section(new Span(start, source.text().length()), false));
        return sections;
    }

    /** Whether a graded operation starts here, after its prologue. */
    static boolean startsAt(Token first, Lexer lexer) {
        return Set.of("WITH", "DELETE", "INSERT").contains(Keywords.normal(first)) && isGraded(outermost(first, lexer));
    }

    /** An operation's tokens outside all brackets. The last is its semicolon, or the end of the text. */
    private static List<Token> outermost(Token first, Lexer lexer) {
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        Token token = first;
        for (;
                token.kind != GrammarConstants.EOF && (depth > 0 || !token.image.equals(";"));
                token = lexer.after(token)) {
            if (depth == 0) {
                tokens.add(token);
            }
            depth += Lexer.opens(token) ? 1 : Lexer.closes(token) ? -1 : 0;
        }
        tokens.add(token);
        return tokens;
    }

    private static boolean isGraded(List<Token> tokens) {
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i - 1).image.equalsIgnoreCase("INSERT")
                        && tokens.get(i).image.equalsIgnoreCase("GRADED"));
    }

    private static void refuseDeclarations(List<Token> tokens, SourceText source) {
        for (Token token : tokens) {
            if (token.kind == GrammarConstants.DEFINE || token.kind == GrammarConstants.LOGIC) {
                throw source.error(
                        token.span(),
                        "a plain update takes no declarations",
                        "With INSERT GRADED { … } WHERE { … }, the WHERE is FURQL.");
            }
        }
    }
}
