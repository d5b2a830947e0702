package org.furql.internal.parser;

import java.util.Optional;

/** Recognises forms of related languages and of the papers that the grammar lacks, to refuse them by name. */
final class ForeignSyntax {

    /** What the user wrote, and what to do about it. */
    record Refusal(String problem, String mend) {}

    private ForeignSyntax() {}

    static Optional<Refusal> at(Impasse impasse) {
        return impasse.expectsQueryForm() ? otherLanguage(impasse) : otherForm(impasse);
    }

    private static Optional<Refusal> otherLanguage(Impasse impasse) {
        if (impasse.foundAny("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "MOVE", "COPY", "WITH")) {
            return Optional.of(new Refusal("this is a SPARQL update, not a query", "Run it with: furql update"));
        }
        return Optional.empty();
    }

    private static Optional<Refusal> otherForm(Impasse impasse) {
        if (impasse.expects("[")
                && impasse.foundAny("<")
                && impasse.next().image.startsWith("<")) {
            return unsupported("a triple in << >>", "Match a triple's annotations like this: ?s ?p ?o {| :since ?t |}");
        }
        return Optional.empty();
    }

    private static Optional<Refusal> unsupported(String form, String mend) {
        return Optional.of(new Refusal(form + " is not supported", mend));
    }
}
