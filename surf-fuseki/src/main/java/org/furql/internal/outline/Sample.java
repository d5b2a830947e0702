package org.furql.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The values that a term is applied to, those outside its support included.
 *
 * @param source what the values are, for people
 * @param values ascending; where over {@value #MOST_VALUES} differ, each stands for an equal share of its neighbours
 * @param counts how often each occurs
 * @param complete false where only the first rows were read
 */
public record Sample(String term, String source, List<Double> values, List<Integer> counts, boolean complete) {
    static final int MOST_VALUES = 1000;

    static Sample of(String term, String source, double[] found, boolean complete) {
        double[] sorted = Arrays.stream(found).sorted().toArray();
        int share = Arrays.stream(sorted).distinct().count() > MOST_VALUES ? 1 + sorted.length / MOST_VALUES : 1;
        SortedMap<Double, Integer> counts = new TreeMap<>();
        for (int start = 0; start < sorted.length; start += share) {
            int size = Math.min(share, sorted.length - start);
            counts.merge(sorted[start + size / 2], size, Integer::sum);
        }
        return new Sample(term, source, List.copyOf(counts.keySet()), List.copyOf(counts.values()), complete);
    }
}
