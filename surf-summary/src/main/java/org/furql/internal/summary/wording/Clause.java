package org.furql.internal.summary.wording;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What is said of a subject, from its verb on, for one subject and for several.
 *
 * @param possession whether the verb is "have", and "with" can stand for it
 */
record Clause(String singular, String plural, boolean possession) {
    static Clause having(String what) {
        return new Clause("has " + what, "have " + what, true);
    }

    static Clause being(String what) {
        return new Clause("is " + what, "are " + what, false);
    }

    /** The same, where several subjects have something else. */
    Clause inPlural(String what) {
        return new Clause(singular, "have " + what, possession);
    }

    /** With a verb that takes a plain s. */
    static Clause of(String verb, String rest) {
        return new Clause(verb + "s " + rest, verb + " " + rest, false);
    }

    /** The noun with what is said of it: "film with a high rating", or "people who wrote a film and have an agent". */
    static String attach(String noun, List<Clause> clauses, boolean several) {
        // One that ends on a noun with a clause of its own comes last, or the next would be read as part of it.
        List<String> texts = clauses.stream()
                .map(clause -> several ? clause.plural : clause.singular)
                .sorted(Comparator.comparing(text -> text.matches(".+ (with|that|who) .*")))
                .toList();
        if (texts.isEmpty()) {
            return noun;
        } else if (clauses.stream().allMatch(Clause::possession)) {
            return noun + " with "
                    + texts.stream().map(text -> text.replaceFirst("\\w+ ", "")).collect(Collectors.joining(" and "));
        }
        return noun + (noun.matches("people|person") ? " who " : " that ") + String.join(" and ", texts);
    }
}
