package org.furql.internal.parser;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.parser.source.Wording;

/** Says in a few words what the grammar expected. */
final class Expectations {
    static final String END = "the end of the query";

    private static final List<String> CLOSERS = List.of("AS", ")", "]", "|}", "}");
    private static final Map<String, String> NOUNS = Map.ofEntries(
            Map.entry("<EOF>", END),
            Map.entry("<VAR>", "a variable"),
            Map.entry("<IRIREF>", "an IRI"),
            Map.entry("<PNAME_LN>", "an IRI"),
            Map.entry("<PNAME_NS>", "an IRI"),
            Map.entry("<INTEGER>", "a number"),
            Map.entry("<FRACTION>", "a number"),
            Map.entry("<SIGNED_NUMBER>", "a number"),
            Map.entry("<STRING>", "a string"),
            Map.entry("<LONG_STRING>", "a string"),
            Map.entry("<WORD>", "a function"),
            Map.entry("GROUP", "GROUP BY"),
            Map.entry("ORDER", "ORDER BY"));

    /** Tokens that fit in many places, and are seldom what was meant. */
    private static final Set<String> UNMENTIONED = Set.of(
            "<BOOLEAN>",
            "<LANGTAG>",
            "^^",
            "<DEFINE>",
            "a",
            "IS",
            "VERY",
            "SOMEWHAT",
            "ARE",
            "USING",
            "NOT",
            "AND",
            "OR");

    private Expectations() {}

    static String describe(Impasse impasse) {
        if (impasse.expectsQueryForm()) {
            return "SELECT, CONSTRUCT, DESCRIBE or ASK";
        } else if (impasse.expects("REDUCED")) {
            return "'*', a variable or an expression in brackets";
        } else if (impasse.expects("&&")) {
            return withClosers("an operator", impasse);
        } else if (impasse.expectsExpression()) {
            return "an expression";
        } else if (impasse.expectsPredicate()) {
            return "a predicate";
        } else if (impasse.expects(";")) {
            return withClosers(impasse.expects(".") ? "'.'" : "';'", impasse);
        } else if (impasse.expects("FILTER")) {
            return withClosers("a pattern", impasse);
        } else if (impasse.expects("[")) {
            return impasse.followsPredicate() || impasse.expected().stream().noneMatch(CLOSERS::contains)
                    ? "an object"
                    : withClosers("an RDF term", impasse);
        } else if (impasse.expects("a") && !impasse.expects("EXISTS")) {
            return impasse.expects("<IRIREF>") ? "a predicate" : "a name";
        }
        return listed(impasse);
    }

    private static String withClosers(String first, Impasse impasse) {
        Stream<String> closers = CLOSERS.stream().filter(impasse::expects).map(Expectations::noun);
        return Wording.anyOf(Stream.concat(Stream.of(first), closers).toList());
    }

    private static String listed(Impasse impasse) {
        Set<String> expected = impasse.expected();
        if (expected.equals(Set.of("<PNAME_NS>"))) {
            return "a prefix with its colon";
        } else if (expected.equals(Set.of("<IRIREF>"))) {
            return "an IRI in angle brackets";
        } else if (expected.equals(Set.of("<INTEGER>"))) {
            return "a whole number";
        } else if (impasse.expects("<EOF>") || (impasse.expects("}") && impasse.expects("VALUES"))) {
            return Wording.anyOf(Stream.of("GROUP", "HAVING", "CUT", "ORDER", "LIMIT", "OFFSET", "}", "<EOF>")
                    .filter(impasse::expects)
                    .map(Expectations::noun)
                    .toList());
        } else if (impasse.expects("EXISTS") && impasse.expects("(")) {
            return impasse.expects("<VAR>") ? "a variable or an expression in brackets" : "a condition in brackets";
        }
        return Wording.anyOf(expected.stream()
                .filter(token -> expected.size() == 1 || !UNMENTIONED.contains(token))
                .map(Expectations::noun)
                .distinct()
                .toList());
    }

    private static String noun(String token) {
        return NOUNS.getOrDefault(token, Character.isLetter(token.charAt(0)) ? token : "'" + token + "'");
    }
}
