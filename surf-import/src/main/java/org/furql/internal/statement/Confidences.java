package org.furql.internal.statement;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells by a property's name whether it may hold a confidence or a weight. */
public final class Confidences {
    /** The likelier kinds first. */
    private static final List<Pattern> NAMES = Stream.of(
                    "confidence|probab|certainty|truth|(?<![a-z])(conf|prob)(?![a-z])",
                    "combined_score",
                    "weight",
                    "score|rating|strength|trust|similarity|stars|likelihood",
                    "degree|value")
            .map(words -> Pattern.compile("(?i)" + words))
            .toList();

    private Confidences() {}

    /** Of an IRI, only the last part counts. */
    public static boolean isLikely(String name) {
        return rank(name) < NAMES.size();
    }

    /** The lower, the likelier. */
    public static int rank(String name) {
        String local = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('#')) + 1);
        return (int)
                NAMES.stream().takeWhile(words -> !words.matcher(local).find()).count();
    }
}
