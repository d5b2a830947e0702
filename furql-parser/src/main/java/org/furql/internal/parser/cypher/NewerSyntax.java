package org.furql.internal.parser.cypher;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Recognises the forms of Neo4j 5 that the grammar lacks, to refuse them by name. */
final class NewerSyntax implements GrammarConstants {
    private static final String MOVE = "Move the condition to the WHERE after the pattern.";
    private static final String REPEAT = "Repeat inside the brackets: -[:a*1..3]-> or -[(a.b)+]->";
    private static final Map<String, String> SUGGESTIONS =
            Map.of("OFFSET", "Write SKIP.", "FINISH", "", "||", "+ joins strings and lists, and OR joins conditions.");

    private NewerSyntax() {}

    /** The grammar has stopped between the two tokens. */
    static Optional<CypherError> refusal(Token previous, Token found, Lexer lexer) {
        String bracket = found.enclosing().map(LocatedToken.Bracket::mark).orElse("");
        boolean afterColon =
                previous.kind == COLON && Set.of("!", "%", "(", "$").contains(found.image);
        boolean afterArrow = previous.kind == GREATER || previous.kind == DASH;
        if (afterColon || (Lookahead.isName(previous) && found.kind == BAR && !bracket.equals("["))) {
            return refused("a label expression", found, "Test labels in WHERE: n:A OR NOT n:B");
        } else if (found.kind == WHERE && !bracket.isEmpty() && !bracket.equals("{")) {
            return refused("WHERE inside a pattern", found, MOVE);
        } else if ((previous.kind == OPEN_ROUND && found.kind == OPEN_ROUND)
                || (afterArrow && Set.of("+", "*", "{").contains(found.image))) {
            return refused("a quantified path pattern", found, REPEAT);
        } else if (previous.kind == IS && found.kind == COLON && lexer.after(found).kind == COLON) {
            return refused("a type predicate", found, "");
        } else if (previous.kind == OPTIONAL && found.kind == CALL) {
            return refused("CALL", found, "");
        }
        return byWord(previous, found, lexer.after(found), bracket);
    }

    /** The forms that a word or a sign gives away. */
    private static Optional<CypherError> byWord(Token previous, Token found, Token next, String bracket) {
        String word = found.image.toUpperCase(Locale.ROOT);
        if (found.kind == IS && previous.kind != WHEN && (bracket.equals("(") || bracket.equals("["))) {
            return refused("IS before a label", found, "Write a colon: (n:Person)");
        } else if (previous.kind == WHERE && bracket.equals("[") && Lookahead.isName(found)) {
            return refused("WHERE inside a pattern", previous, MOVE);
        } else if (previous.kind == CLOSE_ROUND && found.kind == OPEN_ROUND && next.kind == OPEN_ROUND) {
            return refused("a quantified path pattern", found, REPEAT);
        } else if (word.equals("SHORTEST") || "SHORTEST".equalsIgnoreCase(next.image)) {
            return refused("SHORTEST", found, "Write p = shortestPath((a)-[*]-(b)).");
        } else if (previous.kind == CALL && found.kind == OPEN_ROUND) {
            return refused("CALL", previous, "");
        } else if ("TYPED".equalsIgnoreCase(previous.image)) {
            return refused("a type predicate", previous, "");
        } else if (previous.kind == WHEN
                && Set.of("<", "<=", ">", ">=", "=", "<>").contains(word)) {
            return refused("a comparison right after WHEN", found, "Write CASE WHEN x > 1 THEN … END.");
        } else if (previous.kind == UNION && word.equals("DISTINCT")) {
            return refused("UNION DISTINCT", found, "UNION alone merges duplicates.");
        }
        return Optional.ofNullable(SUGGESTIONS.get(word)).flatMap(suggestion -> refused(word, found, suggestion));
    }

    private static Optional<CypherError> refused(String form, Token at, String suggestion) {
        return Optional.of(new CypherError(at.span(), form + " is not supported", suggestion));
    }
}
