package org.furql.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 5_000, Integer.MAX_VALUE})
    void doublesAreSortedAndTiesKeepTheirOrder(int different) {
        double[] numbers = new Random(different)
                .ints(20_000, 0, different)
                .mapToDouble(each -> (each - different / 2) / 7.0)
                .toArray();

        int[] order = RadixSort.order(
                DoubleStream.of(numbers).mapToLong(RadixSort::keyOf).toArray());

        assertThat(order)
                .isEqualTo(IntStream.range(0, numbers.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(position -> numbers[position]))
                        .mapToInt(position -> position)
                        .toArray());
    }

    @Test
    void keysOfTextsNeverContradictTheirOrder() {
        Random random = new Random(1);
        String units = "\0ab\u00fe\u00ff\u0100\u4e00";
        String[] texts = Stream.generate(() -> "same"
                        + random.ints(random.nextInt(11), 0, units.length())
                                .mapToObj(unit -> units.substring(unit, unit + 1))
                                .collect(Collectors.joining()))
                .limit(2_000)
                .sorted()
                .toArray(String[]::new);

        long[] keys = RadixSort.keysOf(texts);

        assertThat(keys).isSorted();
        assertThat(LongStream.of(keys).distinct().count()).isGreaterThan(100);
    }
}
