package org.furql.internal.console;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An option's value, with the edge label that it is for where it was given as {@code LABEL=VALUE}. */
record Labelled(Optional<String> label, String value) {
    /** An IRI may hold a {@code =} of its own, inside angle brackets or after a {@code ?}. */
    private static final Pattern FORM = Pattern.compile("(<[^>]*>|[^=<?]+)=(.*)");

    static Labelled parse(String text) {
        Matcher form = FORM.matcher(text);
        return form.matches()
                ? new Labelled(Optional.of(form.group(1).strip()), form.group(2).strip())
                : new Labelled(Optional.empty(), text.strip());
    }
}
