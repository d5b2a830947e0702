package org.furql.internal.parser.cypher;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Query;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.TextLimits;

/**
 * Parses Cypher. Brackets and expressions nest at most {@value #MAX_DEPTH} deep, and at most {@value #MAX_OPERATORS}
 * operators build on each other, so that code may recurse over the tree. A string or a comment has at most {@value
 * #MAX_TOKEN} characters.
 */
public final class CypherParser {
    static final int MAX_DEPTH = 200;
    static final int MAX_OPERATORS = 1000;
    static final int MAX_TOKEN = 1 << 24;

    private CypherParser() {}

    /**
     * Parses a FUDGE query from the offset on, where its declarations have ended.
     *
     * @throws QueryError at the first fault
     */
    public static Query query(SourceText source, int start, Names names) {
        return read(source, start, names, Grammar::QueryUnit);
    }

    /**
     * Parses one expression.
     *
     * @throws QueryError if the text is anything else
     */
    public static Expression expression(SourceText source, Names names) {
        return read(source, 0, names, Grammar::ExpressionUnit);
    }

    private interface Production<T> {
        T read(Grammar grammar) throws ParseException;
    }

    private static <T> T read(SourceText source, int start, Names names, Production<T> production) {
        TextLimits.checkLength(source);
        String text = " ".repeat(start) + source.text().substring(start);
        Lexer lexer = new Lexer(new Characters(new StringReader(text), new LineStarts()), false);
        try {
            return production.read(Grammar.ofFudge(lexer, names));
        } catch (ParseException failure) {
            throw SyntaxErrors.explain(failure, lexer).in(source);
        } catch (CypherError error) {
            throw error.in(source);
        }
    }

    /**
     * Parses a script, and hands on each clause as soon as it is read, so that none need be kept. A CREATE comes as one
     * clause for each of its paths. Statements about indexes, constraints and transactions are left out.
     *
     * @param lines learns where the lines start, as far as the text has been read
     * @throws CypherError at the first fault
     */
    public static void script(Reader text, LineStarts lines, Consumer<Step> steps) throws IOException {
        Lexer lexer = new Lexer(new Characters(text, lines), true);
        try {
            try {
                Grammar.over(lexer).Script(steps);
            } catch (ParseException failure) {
                throw SyntaxErrors.explain(failure, lexer);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
