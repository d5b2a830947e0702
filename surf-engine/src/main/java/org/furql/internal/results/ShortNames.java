package org.furql.internal.results;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.furql.internal.engine.TermSpelling;

/** Terms as {@link TermSpelling} has them, made safe to print on a terminal. */
public final class ShortNames {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
    private final TermSpelling spelling;

    public ShortNames(Map<String, String> prefixes) {
        this(new TermSpelling(prefixes));
    }

    private ShortNames(TermSpelling spelling) {
        this.spelling = spelling;
    }

    /** For a table that stands alone, whose blank nodes can be numbered as they come. */
    public static ShortNames numberingBlankNodes(Map<String, String> prefixes) {
        Map<Node, String> names = new HashMap<>();
        return new ShortNames(new TermSpelling(
                prefixes, blank -> names.computeIfAbsent(blank, absent -> "_:b" + names.size())));
    }

    public String of(Node term) {
        return printable(spelling.plain(term));
    }

    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(escape(match.group().charAt(0))));
    }

    private static String escape(char c) {
        int known = "\n\r\t".indexOf(c);
        return known >= 0 ? "\\" + "nrt".charAt(known) : String.format("\\u%04X", (int) c);
    }
}
