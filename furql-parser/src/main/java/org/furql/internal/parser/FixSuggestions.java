package org.furql.internal.parser;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.parser.source.Spelling;

/** Suggests how to fix a syntax error. Each suggestion is a sentence or two, or empty where none is likely. */
final class FixSuggestions {
    static final String TERM = "Write an IRI as <http://example.org/ann> or :ann, and a literal as 42 or \"text\".";

    private static final String STATEMENT = "HAVING most(?x) ARE ( pattern )";
    private static final String GRADE = "A degree is set like this: GRADE BY NOISY_OR(?d)";
    private static final List<String> CLAUSES =
            List.of("HAVING", "GRADE BY", "CUT", "ORDER", "LIMIT", "OFFSET", "VALUES", "DESC");

    private FixSuggestions() {}

    static String of(ParseFailure failure) {
        return inNewerForm(failure)
                .or(() -> misspeltKeyword(failure))
                .or(() -> inPattern(failure))
                .or(() -> inExpression(failure))
                .or(() -> inClauses(failure))
                .orElse("");
    }

    static String colon(Token word) {
        return "As a predicate it needs the colon: :" + word.image;
    }

    static String function(Token name) {
        List<String> known =
                Stream.concat(Keywords.FUNCTIONS.stream(), CLAUSES.stream()).toList();
        return Spelling.nearest(name.image, known)
                .map(FixSuggestions::didYouMean)
                .orElse("A quantified statement is written like this: " + STATEMENT);
    }

    /** For a word that stands where a value or a clause could. */
    static String bareWord(Token word) {
        if (Keywords.normal(word).equals("GRADE")) {
            return GRADE;
        }
        if (Keywords.FUNCTIONS.contains(Keywords.normal(word))) {
            return "A function takes brackets, as in " + Keywords.normal(word) + "(...), and a variable a '?'.";
        }
        return Spelling.nearest(word.image, CLAUSES)
                .map(FixSuggestions::didYouMean)
                .orElseGet(() -> markedAs(word));
    }

    private static String markedAs(Token word) {
        return "Write ?%1$s for a variable, :%1$s for an IRI or \"%1$s\" for a string.".formatted(word.image);
    }

    private static String didYouMean(String keyword) {
        return "Did you mean '" + keyword + "'?";
    }

    private static Optional<String> inNewerForm(ParseFailure failure) {
        if (failure.foundAny("GRADE") && failure.found().kind == GrammarConstants.WORD && failure.expects("GRADE")) {
            return Optional.of(GRADE);
        } else if (failure.foundAny("LATERAL") && failure.expects("LATERAL")) {
            return Optional.of("A group follows it: LATERAL { SELECT ?a ?b { ?a :trusts ?b } LIMIT 3 }");
        } else if (failure.follows("TOP") || (failure.foundAny("TOP") && failure.expects("["))) {
            return Optional.of("Several paths are asked for like this: PATH ?p TOP 5 { :ann :trusts+ :bob }");
        } else if (failure.follows("OF") && failure.expects("a")) {
            return Optional.of(DeclarationBuilder.FITTED_EXAMPLE);
        } else if (failure.expects(">>") || failure.expects(")>>")) {
            return Optional.of(
                    "A triple has a subject, one predicate and an object: << ?s ?p ?o ~ ?r >> or <<( ?s ?p ?o )>>");
        }
        return failure.isInHeadOfDefinition() ? Optional.of(DeclarationBuilder.DEFINITION_EXAMPLE) : Optional.empty();
    }

    private static Optional<String> misspeltKeyword(ParseFailure failure) {
        if (failure.expects("&&") && failure.foundAny("AND", "OR")) {
            return Optional.of("Write && for AND, and || for OR.");
        } else if (failure.found().kind != GrammarConstants.WORD) {
            return Optional.empty();
        }
        List<String> keywords = failure.expected().stream()
                .flatMap(token -> token.equals("<DEFINE>") ? Keywords.DECLARATIONS.stream() : Stream.of(token))
                .filter(token -> Character.isUpperCase(token.charAt(0)))
                .toList();
        return Spelling.nearest(failure.found().image, keywords).map(FixSuggestions::didYouMean);
    }

    private static Optional<String> inPattern(ParseFailure failure) {
        Token found = failure.found();
        if (failure.expectsPredicate() && Keywords.isReserved(found) && !failure.expects("FILTER")) {
            return Optional.of("It is a keyword of SPARQL. " + colon(found));
        } else if (failure.expects(".") && failure.expects(";") && startsTriple(found)) {
            return Optional.of("End the triple before it with '.', or with ';' to keep its subject.");
        } else if (failure.expects("[") && found.kind == GrammarConstants.WORD) {
            return Optional.of("Only a predicate may be a bare word. " + markedAs(found));
        } else if (failure.expects("[") && failure.foundAny("<")) {
            return Optional.of("An IRI ends with '>', and holds no space and none of \" { } | ^ ` \\.");
        } else if (failure.expects("FILTER") && failure.foundAny("SELECT")) {
            return Optional.of("A subquery has braces of its own: { SELECT ... }");
        } else if (failure.expects("FILTER") && failure.foundAny("UNION")) {
            return Optional.of("Both sides of UNION have braces: { ... } UNION { ... }");
        } else if (failure.expects("FILTER") && failure.foundAny("GROUP", "HAVING", "GRADE", "CUT", "ORDER", "LIMIT")) {
            return Optional.of("Close the pattern before it.");
        }
        return Optional.empty();
    }

    private static boolean startsTriple(Token token) {
        return Set.of("<VAR>", "<IRIREF>", "<PNAME_LN>", "<BLANK_NODE_LABEL>", "<WORD>", "a", "[")
                .contains(ParseFailure.name(token.kind));
    }

    private static Optional<String> inExpression(ParseFailure failure) {
        if (failure.follows("ARE")) {
            return Optional.of("The pattern stands in round brackets: " + STATEMENT);
        } else if (failure.foundAny("ARE")) {
            return Optional.of("A quantified statement is written like this: " + STATEMENT);
        } else if (failure.expects("VERY") && !failure.expects("(") && Keywords.isReserved(failure.found())) {
            return Optional.of("It is a keyword of SPARQL. Choose another name.");
        } else if (failure.follows("IS") && failure.expects("VERY")) {
            return Optional.of("IS takes a declared term, as in ?age IS young. Values are compared with =.");
        } else if (failure.expects("&&") && failure.found().kind == GrammarConstants.IRIREF) {
            return Optional.of("This reads as an IRI. Put a space after '<' to compare.");
        } else if (failure.expectsExpression() && failure.follows("=") && failure.foundAny("=")) {
            return Optional.of("Equality is a single '='.");
        } else if (failure.expects("EXISTS") && failure.follows("NOT")) {
            return Optional.of("A condition is negated with '!'.");
        } else if (!failure.expects("&&")
                && !failure.expectsExpression()
                && failure.foundAny("&&", "||", "=", "!=", "<", "<=", ">", ">=", "!", "IS")
                && (failure.follows(")") || failure.expects("EXISTS"))) {
            return Optional.of("Put the whole expression in brackets.");
        }
        return Optional.empty();
    }

    private static Optional<String> inClauses(ParseFailure failure) {
        if (failure.follows("FILTER") || failure.follows("HAVING")) {
            return Optional.of("Put the whole expression in brackets.");
        } else if (failure.follows("ASC") || failure.follows("DESC")) {
            return Optional.of("The direction comes first: ORDER BY DESC(?x)");
        } else if (failure.expects("WHERE") && failure.foundAny(",")) {
            return Optional.of("Only spaces stand between the columns.");
        } else if (failure.expects("WHERE") || failure.expects("REDUCED")) {
            return Keywords.FUNCTIONS.contains(Keywords.normal(failure.found())) || failure.foundAny("AS")
                    ? Optional.of("A computed column has brackets and a name: (COUNT(?x) AS ?n)")
                    : Optional.empty();
        } else if (failure.expects("<EOF>") && failure.foundAny("GROUP", "HAVING", "GRADE", "CUT", "ORDER", "LIMIT")) {
            return Optional.of(
                    "The clauses come once each, in this order: GROUP BY, HAVING, GRADE BY, CUT, ORDER BY, LIMIT.");
        } else if (failure.expects("<EOF>") && failure.found().kind == GrammarConstants.DEFINE) {
            return Optional.of("Declarations come before the query.");
        } else if (failure.expects("<EOF>") && Lexer.closes(failure.found())) {
            return Optional.of("No bracket is open here.");
        } else if (failure.expectsQueryForm() && failure.foundAny("@prefix", "@base", ".")) {
            return Optional.of("A query declares a prefix without '@' and '.': PREFIX ex: <http://example.org/>");
        }
        return Optional.empty();
    }
}
