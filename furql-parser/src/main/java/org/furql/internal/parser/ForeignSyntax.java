package org.furql.internal.parser;

import java.util.Optional;

/** Recognises forms of related languages and of the papers that the grammar lacks, to refuse them by name. */
final class ForeignSyntax {

    /** What the user wrote, and what to do about it. */
    record Refusal(String problem, String suggestion) {}

    private ForeignSyntax() {}

    static Optional<Refusal> at(ParseFailure failure) {
        return failure.expectsQueryForm() ? otherLanguage(failure) : otherForm(failure);
    }

    private static Optional<Refusal> otherLanguage(ParseFailure failure) {
        if (failure.foundAny("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "MOVE", "COPY", "WITH")) {
            return Optional.of(new Refusal("this is a SPARQL update, not a query", "Run it with: furql update"));
        }
        return Optional.empty();
    }

    private static Optional<Refusal> otherForm(ParseFailure failure) {
        if (failure.expectsExpression() && failure.foundAny("<<")) {
            return Optional.of(new Refusal(
                    "a reified triple is a pattern, and no value", "A triple as a value is written <<( ?s ?p ?o )>>."));
        }
        return Optional.empty();
    }
}
