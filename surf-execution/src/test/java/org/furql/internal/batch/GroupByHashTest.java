package org.furql.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupByHashTest {
    @ParameterizedTest
    @CsvSource({"0, false", "1, false", "2, false", "2, true", "3, false", "5, true"})
    void rowsAreNumberedAsTheyFirstCome(int width, boolean startsSorted) {
        Random random = new Random(width);
        GroupByHash table = new GroupByHash(width);
        for (int round = 0; round < 3; round++) {
            Map<List<Integer>, Integer> expected = new HashMap<>();
            for (int batch = 0; batch < 20; batch++) {
                int[][] columns = new int[width][];
                for (int column = 0; column < width; column++) {
                    IntStream cells = random.ints(100, Batch.UNBOUND, 30);
                    columns[column] = (startsSorted && batch == 0 ? cells.sorted() : cells).toArray();
                }
                int[] groups = new int[100];
                table.add(columns, groups.length, groups);
                for (int row = 0; row < groups.length; row++) {
                    int at = row;
                    List<Integer> cells =
                            Stream.of(columns).map(column -> column[at]).toList();
                    assertThat(groups[row]).isEqualTo(expected.computeIfAbsent(cells, absent -> expected.size()));
                    assertThat(IntStream.range(0, width).mapToObj(column -> table.cell(groups[at], column)))
                            .isEqualTo(cells);
                }
            }
            assertThat(table.size()).isEqualTo(expected.size());
            table.clear();
        }
    }

    @Test
    void findingAddsNothing() {
        GroupByHash table = new GroupByHash(3);
        int[] groups = new int[3];
        table.add(new int[][] {{1, 2}, {5, 6}, {7, 8}}, 2, groups);

        table.find(new int[][] {{2, 2, 3}, {6, 6, 6}, {8, 7, 8}}, 3, groups);

        assertThat(groups).containsExactly(1, LongIds.NONE, LongIds.NONE);
        assertThat(table.size()).isEqualTo(2);
    }
}
