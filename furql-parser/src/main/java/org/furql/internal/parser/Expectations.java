package org.furql.internal.parser;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.parser.source.Wording;

/** Says in a few words what the grammar expected. */
final class Expectations {
    static final String END = "the end of the query";

    private static final List<String> CLOSERS = List.of("AS", ")", "]", "|}", "}", ">>", ")>>");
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
            Map.entry("GRADE", "GRADE BY"),
            Map.entry("ORDER", "ORDER BY"));

    /** Tokens that fit in many places, and are seldom what was meant. */
    private static final Set<String> UNMENTIONED = Set.of(
            "<BOOLEAN>",
            "<<(",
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

    static String describe(ParseFailure failure) {
        if (failure.expectsQueryForm()) {
            return "SELECT, CONSTRUCT, DESCRIBE or ASK";
        } else if (failure.expects("REDUCED")) {
            return "'*', a variable or an expression in brackets";
        } else if (failure.expects("&&")) {
            return withClosers("an operator", failure);
        } else if (failure.expectsExpression()) {
            return "an expression";
        } else if (failure.expectsPredicate()) {
            return "a predicate";
        } else if (failure.expects(";")) {
            return withClosers(failure.expects(".") ? "'.'" : "';'", failure);
        } else if (failure.expects("FILTER")) {
            return withClosers("a pattern", failure);
        } else if (failure.expects("[")) {
            return failure.followsPredicate() || failure.expected().stream().noneMatch(CLOSERS::contains)
                    ? "an object"
                    : withClosers("an RDF term", failure);
        } else if (failure.expects("a") && !failure.expects("EXISTS")) {
            return failure.expects("<IRIREF>") ? "a predicate" : "a name";
        }
        return listed(failure);
    }

    private static String withClosers(String first, ParseFailure failure) {
        Stream<String> closers = CLOSERS.stream().filter(failure::expects).map(Expectations::noun);
        return Wording.anyOf(Stream.concat(Stream.of(first), closers).toList());
    }

    private static String listed(ParseFailure failure) {
        Set<String> expected = failure.expected();
        if (expected.equals(Set.of("<PNAME_NS>"))) {
            return "a prefix with its colon";
        } else if (expected.equals(Set.of("<IRIREF>"))) {
            return "an IRI in angle brackets";
        } else if (expected.equals(Set.of("<INTEGER>"))) {
            return "a whole number";
        } else if (failure.expects("<EOF>") || (failure.expects("}") && failure.expects("VALUES"))) {
            return Wording.anyOf(Stream.of("GROUP", "HAVING", "GRADE", "CUT", "ORDER", "LIMIT", "OFFSET", "}", "<EOF>")
                    .filter(failure::expects)
                    .map(Expectations::noun)
                    .toList());
        } else if (failure.expects("EXISTS") && failure.expects("(")) {
            return failure.expects("<VAR>") ? "a variable or an expression in brackets" : "a condition in brackets";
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
