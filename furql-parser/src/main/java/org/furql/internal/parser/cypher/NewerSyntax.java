package org.furql.internal.parser.cypher;

import java.util.Optional;
import java.util.Set;

/** Recognises the forms of Neo4j 5 that the grammar lacks, to refuse them by name. */
final class NewerSyntax implements GrammarConstants {
    private NewerSyntax() {}

    /** The grammar has stopped between the two tokens. */
    static Optional<CypherError> refusal(Token previous, Token found, Lexer lexer) {
        String bracket = found.enclosing().map(Placed.Bracket::mark).orElse("");
        boolean afterColon =
                previous.kind == COLON && Set.of("!", "%", "(", "$").contains(found.image);
        boolean afterArrow = previous.kind == GREATER || previous.kind == DASH;
        if (afterColon || (Lookahead.isName(previous) && found.kind == BAR && !bracket.equals("["))) {
            return refused("a label expression", found, "Test labels in WHERE: n:A OR NOT n:B");
        } else if (found.kind == WHERE && !bracket.isEmpty() && !bracket.equals("{")) {
            return refused("WHERE inside a pattern", found, "Move the condition to the WHERE after the pattern.");
        } else if ((previous.kind == OPEN_ROUND && found.kind == OPEN_ROUND)
                || (afterArrow && Set.of("+", "*", "{").contains(found.image))) {
            return refused(
                    "a quantified path pattern", found, "Repeat inside the brackets: -[:a*1..3]-> or -[(a.b)+]->");
        } else if (previous.kind == IS && found.kind == COLON && lexer.after(found).kind == COLON) {
            return refused("a type predicate", found, "");
        } else if (previous.kind == OPTIONAL && found.kind == CALL) {
            return refused("CALL", found, "");
        }
        return Optional.empty();
    }

    private static Optional<CypherError> refused(String form, Token at, String mend) {
        return Optional.of(new CypherError(at.span(), form + " is not supported", mend));
    }
}
