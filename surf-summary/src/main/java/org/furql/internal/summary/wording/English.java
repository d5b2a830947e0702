package org.furql.internal.summary.wording;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The little grammar that statements need. It knows the commonest exceptions, and guesses the rest. */
final class English {
    private static final Map<String, String> PLURALS = Map.of(
            "person",
            "people",
            "child",
            "children",
            "man",
            "men",
            "woman",
            "women",
            "series",
            "series",
            "species",
            "species");

    private English() {}

    /**
     * The words of a name such as {@code hasPart}, {@code ACTED_IN} or {@code home-town}. An acronym among others stays
     * as it is.
     */
    static String words(String name) {
        String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", " ")
                .replaceAll("[\\s_-]+", " ")
                .strip();
        boolean shouted = name.equals(name.toUpperCase(Locale.ROOT));
        return Stream.of(spaced.split(" "))
                .map(word -> !shouted && word.matches("\\p{Lu}{2,}") ? word : word.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
    }

    static boolean isPlural(String noun) {
        return noun.matches(".*[^sui]s") || PLURALS.containsValue(noun);
    }

    static String plural(String noun) {
        int last = noun.lastIndexOf(' ') + 1;
        return isPlural(noun)
                ? noun
                : noun.substring(0, last) + PLURALS.getOrDefault(noun.substring(last), withS(noun.substring(last)));
    }

    static String singular(String noun) {
        return isPlural(noun) && !PLURALS.containsKey(noun) ? withoutS(noun) : noun;
    }

    private static String withS(String word) {
        return word.matches(".*[^aeiou]y")
                ? word.replaceFirst("y$", "ies")
                : word + (word.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
    }

    /** For a plural noun, and for a verb in the third person. */
    static String withoutS(String word) {
        return word.matches(".*(mov|cook|^l|^d|^t)ies")
                ? word.replaceFirst("s$", "")
                : word.replaceFirst("ies$", "y").replaceFirst("(?<=ss|x|zz|ch|sh|go|do)es$|(?<!s)s$", "");
    }

    static String withArticle(String phrase) {
        return (phrase.matches("(?i)(?!uni|us[eu]|eu|one)[aeiou].*|hour.*") ? "an " : "a ") + phrase;
    }
}
