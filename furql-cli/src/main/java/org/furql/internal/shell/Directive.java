package org.furql.internal.shell;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command of the shell itself. */
public enum Directive {
    HELP("", "Show this list"),
    TERMS("", "Show the declarations that last"),
    EXPLAIN("[QUERY;]", "Show the plan of this query, or of the last one"),
    WHY("[QUERY;]", "Show what the degrees of this query, or of the last one, are made of"),
    WHY_NOT("NAME=TERM …", "Tell why the last query lacks this answer"),
    INTERPRETATION("NAME", "Set it to zadeh, owa or decomposition"),
    RESULTS("FORMAT", "Set the output format: text, csv, tsv, json, xml, ttl and more"),
    QUIT("", "Leave; so does Ctrl-D");

    private final String operand;
    private final String meaning;

    Directive(String operand, String meaning) {
        this.operand = operand;
        this.meaning = meaning;
    }

    public static Optional<Directive> named(String word) {
        return Stream.of(values())
                .filter(each -> each.toString().equalsIgnoreCase(word))
                .findFirst();
    }

    public static String help() {
        return Stream.of(values())
                .map(each -> String.format(Locale.ROOT, "%-22s%s\n", each + " " + each.operand, each.meaning))
                .collect(Collectors.joining());
    }

    boolean takesQuery() {
        return this == EXPLAIN || this == WHY;
    }

    @Override
    public String toString() {
        return ":" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
