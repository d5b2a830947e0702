package org.furql.internal.value;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.parser.cypher.CypherError;

/** How alike two texts or two vectors are, from 0 to 1. */
public final class Similarity {

    private static final Pattern JSON_NUMBER =
            Pattern.compile("\\s*+-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d++)?\\s*+");
    /** Cypher's functions cannot be cancelled, so they fill no larger table of edits than this. */
    private static final long MOST_CELLS = 1_000_000_000;

    private Similarity() {}

    static void addTo(Functions.Table table) {
        table.define("similarity", 2, 2, in -> new Trigrams(in.text(0)).similarity(in.text(1)));
        table.define("editSimilarity", 2, 2, in -> {
            if ((long) in.text(0).length() * in.text(1).length() > MOST_CELLS) {
                throw new CypherError(
                        in.call().span(),
                        "these texts are too long to compare edit by edit",
                        "similarity takes any length.");
            }
            return ofEdits(in.text(0), in.text(1), () -> {});
        });
        table.define("cosine", 2, 2, in -> Math.max(0, cosine(in)));
        table.define("vector.similarity.cosine", 2, 2, in -> (1 + cosine(in)) / 2);
    }

    /** 1 less the Levenshtein distance over the greater length, in code points. It takes the product of the lengths. */
    public static double ofEdits(String first, String second, Runnable checkCancelled) {
        int[] across = first.codePoints().toArray();
        int[] down = second.codePoints().toArray();
        int[] edits = IntStream.rangeClosed(0, across.length).toArray();
        for (int character : down) {
            checkCancelled.run();
            int diagonal = edits[0]++;
            for (int i = 1; i <= across.length; i++) {
                int replaced = diagonal + (across[i - 1] == character ? 0 : 1);
                diagonal = edits[i];
                edits[i] = Math.min(replaced, 1 + Math.min(edits[i], edits[i - 1]));
            }
        }
        int longer = Math.max(across.length, down.length);
        return longer == 0 ? 1 : (double) (longer - edits[across.length]) / longer;
    }

    /** The numbers, if the text spells a JSON array of some. */
    public static Optional<double[]> vector(String text) {
        String array = text.strip();
        if (!array.startsWith("[") || !array.endsWith("]")) {
            return Optional.empty();
        }
        String[] items = array.substring(1, array.length() - 1).split(",", -1);
        return Stream.of(items).allMatch(JSON_NUMBER.asMatchPredicate())
                ? Optional.of(Stream.of(items).mapToDouble(Double::parseDouble).toArray())
                : Optional.empty();
    }

    /** From -1 to 1. NaN where the lengths differ, or a vector is zero or not finite. */
    public static double cosine(double[] first, double[] second) {
        if (first.length != second.length) {
            return Double.NaN;
        }
        // Scaling keeps the squares from overflowing or vanishing.
        double firstScale = largest(first);
        double secondScale = largest(second);
        double product = 0;
        double firstSquares = 0;
        double secondSquares = 0;
        for (int i = 0; i < first.length; i++) {
            double one = first[i] / firstScale;
            double other = second[i] / secondScale;
            product += one * other;
            firstSquares += one * one;
            secondSquares += other * other;
        }
        return Math.max(-1, Math.min(1, product / Math.sqrt(firstSquares * secondSquares)));
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double number : vector) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }

    private static double cosine(Arguments in) {
        double cosine = cosine(vector(in, 0), vector(in, 1));
        if (Double.isNaN(cosine)) {
            throw new CypherError(
                    in.call().span(),
                    "a cosine needs two vectors of one length, neither of them zero",
                    "Leave the others out with WHERE.");
        }
        return cosine;
    }

    private static double[] vector(Arguments in, int index) {
        if (in.get(index) instanceof String text) {
            return vector(text).orElseThrow(() -> Values.mismatch("a list of numbers", text, in.span(index)));
        }
        return in.list(index).stream()
                .mapToDouble(element -> Values.as(Number.class, element, "a number", in.span(index))
                        .doubleValue())
                .toArray();
    }
}
