package org.furql.internal.parser.cypher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;

/** Turns an failure of the grammar into an error in the user's words. */
final class SyntaxErrors implements GrammarConstants {
    private static final List<String> CLAUSES = List.of(
            "CREATE",
            "MERGE",
            "MATCH",
            "OPTIONAL",
            "WHERE",
            "WITH",
            "UNWIND",
            "SET",
            "REMOVE",
            "DELETE",
            "DETACH",
            "RETURN",
            "FOREACH",
            "ORDER",
            "LIMIT",
            "UNION",
            "HAVING");
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    /** Words that start a part of Cypher which this grammar lacks, each with its suggestion. */
    private static final Map<String, String> REFUSED = Map.of(
            "LOAD",
            "Load the CSV file itself, in place of LOAD CSV.",
            "USING",
            "Delete it: it is a hint to Neo4j, and changes no result.",
            "START",
            "Find nodes by a property, with MATCH.",
            "USE",
            "Name the database where you run the query.",
            "SHOW",
            "furql info describes the data.",
            "EXPLAIN",
            "Delete the word.",
            "PROFILE",
            "Delete the word.");

    private final Token previous;
    private final Token found;
    private final BitSet expected = new BitSet();
    private final Lexer lexer;

    private SyntaxErrors(ParseException failure, Lexer lexer) {
        this.lexer = lexer;
        this.previous = failure.currentToken;
        this.found = lexer.after(previous);
        Arrays.stream(failure.expectedTokenSequences).forEach(sequence -> expected.set(sequence[0]));
    }

    static CypherError explain(ParseException failure, Lexer lexer) {
        return new SyntaxErrors(failure, lexer).error();
    }

    static CypherError strayCharacter(int character, int offset) {
        Span span = new Span(offset, offset + Character.charCount(character));
        if (character == '"' || character == '\'' || character == '`') {
            return new CypherError(
                    span, "this quote is never closed", "Inside a string, write \\' or \\\" for a quote.");
        }
        String code = character > ' ' && character <= '~' ? "" : " (U+%04X)".formatted(character);
        String suggestion = switch (Character.getType(character)) {
            case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION ->
                "Strings take straight quotes: \"text\"";
            case Character.DASH_PUNCTUATION -> "Replace it with a plain '-'.";
            default -> character == '#' ? "A comment starts with //." : "A name with this character goes in backticks.";
        };
        return new CypherError(
                span, "unexpected character " + Wording.quote(Character.toString(character)) + code, suggestion);
    }

    private CypherError error() {
        if (found.kind == STRAY) {
            return strayCharacter(found.image.charAt(0), found.span().start());
        }
        if (found.kind == OPEN_COMMENT) {
            return new CypherError(found.span(), "this comment is never closed", "End it with */.");
        }
        if ((found.kind == EOF || found.kind == SEMICOLON) && found.enclosing().isPresent()) {
            LocatedToken.Bracket open = found.enclosing().get();
            return new CypherError(
                    open.span(),
                    "this '" + open.mark() + "' is never closed",
                    "Add the missing '" + CLOSERS.get(open.mark()) + "'.");
        }
        String word = found.image.toUpperCase(Locale.ROOT);
        Optional<CypherError> refusal =
                lexer.isScript() ? Optional.empty() : NewerSyntax.refusal(previous, found, lexer);
        if (refusal.isPresent()) {
            return refusal.get();
        }
        if ((expected.get(MATCH) || expected.get(EOF)) && REFUSED.containsKey(word)) {
            return new CypherError(
                    found.span(), (word.equals("LOAD") ? "LOAD CSV" : word) + " is not supported", REFUSED.get(word));
        }
        String what = found.kind == EOF
                ? "the end of the " + (lexer.isScript() ? "script" : "query")
                : Wording.quote(found.image);
        return new CypherError(found.span(), "expected " + expectation() + ", but found " + what, suggestion());
    }

    private String expectation() {
        if (expected.get(STRING)) {
            return "an expression";
        }
        List<String> choices = new ArrayList<>();
        if (expected.get(WORD)) {
            choices.add("a name");
        } else if (expectsClause()) {
            return "a clause, such as MATCH or " + (lexer.isScript() ? "CREATE" : "RETURN");
        } else if (expected.get(XOR)) {
            choices.add("an operator");
            expected.clear(XOR);
        }
        IntStream kinds = choices.contains("an operator")
                ? IntStream.of(AS, WHEN, THEN, END, COMMA, CLOSE_ROUND, CLOSE_SQUARE, CLOSE_BRACE)
                        .filter(expected::get)
                : expected.stream().filter(kind -> kind > STRING || !expected.get(WORD));
        kinds.mapToObj(SyntaxErrors::noun).forEach(choices::add);
        return choices.isEmpty() ? "something else" : Wording.anyOf(choices);
    }

    private boolean expectsClause() {
        return (expected.get(MATCH) && expected.get(UNWIND)) || expected.get(UNION);
    }

    private static String noun(int kind) {
        if (kind == INTEGER) {
            return "a whole number";
        }
        String image = tokenImage[kind].substring(1, tokenImage[kind].length() - 1);
        return Character.isLetter(image.charAt(0)) ? image : "'" + image + "'";
    }

    private String suggestion() {
        if (previous.kind == COMMA && !expected.get(found.kind) && (found.kind != WORD || found.depth() == 0)) {
            return "Delete the comma before it.";
        }
        if (previous.kind == STRING && found.gapStart() == found.span().start() && Lookahead.isName(found)) {
            return "Inside a string, write \\' or \\\" for a quote.";
        }
        if (found.kind == STRING && expected.get(WORD)) {
            return "A key or a label takes no quotes; one with spaces goes in backticks.";
        }
        if (found.kind == WORD && expectsClause()) {
            return Spelling.didYouMean(found.image, CLAUSES).strip();
        }
        if (found.kind == OPEN_ROUND && previous.kind == CLOSE_ROUND) {
            return "Put a comma between two patterns.";
        }
        if (found.kind == GREATER && previous.kind == DASH) {
            return "A relationship is written --> or -[:TYPE]->.";
        }
        if (found.kind == EQUALS && expected.get(COLON)) {
            return "A property is written {key: value}.";
        }
        boolean inName = Lookahead.isName(previous) && !expected.get(XOR) && found.depth() > 0;
        return inName && (found.kind == WORD || found.kind == DASH || found.kind == DOT)
                ? "A name with spaces or signs goes in backticks: `first name`"
                : "";
    }
}
