package org.furql.internal.store.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortedRangesTest {
    @ParameterizedTest
    @CsvSource({"0, 9", "1, 1", "12, 15", "3, 900", "900, 20", "500, 500"})
    void intersectionIsFoundInPiecesWhateverTheLengths(int firstLength, int secondLength) {
        Random random = new Random(firstLength);
        for (int round = 0; round < 50; round++) {
            int bound = 2 * Math.max(firstLength, secondLength);
            int[] first =
                    random.ints(0, bound).distinct().limit(firstLength).sorted().toArray();
            int[] second = random.ints(0, bound)
                    .distinct()
                    .limit(secondLength)
                    .sorted()
                    .toArray();
            SortedRanges.Range left = new SortedRanges.Range(Ints.of(first), 2);
            SortedRanges.Range right = new SortedRanges.Range(Ints.of(second), 2);
            left.set(0, first.length);
            right.set(0, second.length);
            List<Integer> common = new ArrayList<>();
            while (left.length() > 0 && right.length() > 0) {
                int count = SortedRanges.intersect(left, right, 0, 2);
                for (int i = 0; i < count; i++) {
                    assertThat(second[right.found()[i]]).isEqualTo(first[left.found()[i]]);
                    common.add(first[left.found()[i]]);
                }
            }

            assertThat(common)
                    .isEqualTo(IntStream.of(first)
                            .filter(value -> Arrays.binarySearch(second, value) >= 0)
                            .boxed()
                            .toList());
        }
    }
}
