package org.furql.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The corners of a vague quantity in one cell. Elsewhere in a table, {@code 100 200 300} is a single number. */
final class Corners {
    /** A comma before three digits may group thousands, so it is not taken for a decimal mark. */
    private static final String NUMBER = "(?:0|[1-9]\\d*+)(?:\\.\\d++|,(?!\\d{3}\\b)\\d++)?";

    private static final Pattern SPELLING = Pattern.compile(NUMBER + "(?: ++" + NUMBER + "){2,3}");

    private Corners() {}

    /** The corners as a quantity spells them, if the text is three or four numbers that do not fall. */
    static Optional<String> in(String text) {
        if (!SPELLING.matcher(text).matches()) {
            return Optional.empty();
        }
        String plain = text.replace(',', '.');
        double[] at = Arrays.stream(plain.split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return IntStream.range(1, at.length).allMatch(i -> at[i - 1] <= at[i]) ? Optional.of(plain) : Optional.empty();
    }
}
