package org.furql.internal.bench.peers;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.furql.Answer;

/**
 * Ranked answers in a form that can be compared, whoever gave them. Making it is no part of the timed work.
 *
 * @param byKey a key is the numbers of an answer's nodes, with spaces between them
 */
public record Degrees(Map<String, Double> byKey) {
    /** Degrees that are closer than this are the same, and a degree below it makes no answer. */
    static final double TOLERANCE = 1e-9;

    public static Degrees of(List<Answer> answers) {
        return ranked(
                answers.size(), i -> key(answers.get(i)), i -> answers.get(i).degree());
    }

    /** Refuses a list that repeats a key, or that does not have the best first. */
    static Degrees ranked(int size, IntFunction<String> keys, IntToDoubleFunction degrees) {
        Map<String, Double> byKey = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            if (i > 0 && degrees.applyAsDouble(i) > degrees.applyAsDouble(i - 1) + TOLERANCE) {
                throw new IllegalStateException("the answer " + keys.apply(i) + " is ranked below a worse one");
            }
            if (byKey.put(keys.apply(i), degrees.applyAsDouble(i)) != null) {
                throw new IllegalStateException("the answer " + keys.apply(i) + " comes twice");
            }
        }
        return new Degrees(Collections.unmodifiableMap(byKey));
    }

    /** A node's IRI ends in its number. */
    public static String number(String iri) {
        int start = iri.length();
        while (start > 0 && Character.isDigit(iri.charAt(start - 1))) {
            start--;
        }
        return iri.substring(start);
    }

    private static String key(Answer answer) {
        return answer.variables().stream()
                .map(variable -> number(String.valueOf(answer.get(variable))))
                .collect(Collectors.joining(" "));
    }

    public int size() {
        return byKey.size();
    }

    /** Throws an {@link IllegalStateException} unless the others have just these keys and degrees. */
    public void require(String whose, Degrees others) {
        for (Degrees side : List.of(this, others)) {
            for (String key : side.byKey.keySet()) {
                Double expected = byKey.get(key);
                Double found = others.byKey.get(key);
                if (expected == null || found == null || !(Math.abs(expected - found) < TOLERANCE)) {
                    throw new IllegalStateException(whose + ": the answers differ. There are " + others.size() + " for "
                            + size() + ", and " + key + " has the degree " + (found == null ? 0 : found) + " for "
                            + (expected == null ? 0 : expected));
                }
            }
        }
    }
}
