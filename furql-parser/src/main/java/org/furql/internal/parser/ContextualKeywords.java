package org.furql.internal.parser;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Knows some keywords by what follows them. No name can stand in such a place, so each stays free as a name. */
final class ContextualKeywords {
    private static final String GAP = "(?:\\s|#[^\\r\\n]*+)*+";
    private static final Pattern BY = following("BY(?![\\w:-])");
    /** Before a number, the brace counts the repetitions of a bare predicate. */
    private static final Pattern GROUP = following("\\{" + GAP + "(?!\\d)");

    private static final Pattern STRING = following("['\"]");

    private ContextualKeywords() {}

    /** The token kind of a word that ends at an offset of the text, inside so many brackets. */
    static int kindOf(Token word, String text, int end, int depth) {
        Predicate<Pattern> follows =
                next -> next.matcher(text).region(end, text.length()).lookingAt();
        return switch (Keywords.normal(word)) {
            case "GRADE" -> follows.test(BY) ? GrammarConstants.GRADE : word.kind;
            case "LATERAL" -> follows.test(GROUP) ? GrammarConstants.LATERAL : word.kind;
            case "VERSION" -> depth == 0 && follows.test(STRING) ? GrammarConstants.VERSION : word.kind;
            default -> word.kind;
        };
    }

    private static Pattern following(String regex) {
        return Pattern.compile(GAP + regex, Pattern.CASE_INSENSITIVE);
    }
}
