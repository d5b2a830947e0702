package org.furql.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
}
