package org.furql.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrderingTest {
    private static void assertAscending(Object... values) {
        for (int low = 0; low < values.length; low++) {
            assertThat(Ordering.sort(values[low], values[low])).isZero();
            for (int high = low + 1; high < values.length; high++) {
                assertThat(Ordering.sort(values[low], values[high]))
                        .as("%s before %s", values[low], values[high])
                        .isNegative();
                assertThat(Ordering.sort(values[high], values[low])).isPositive();
            }
        }
    }

    @Test
    void kindsSortAsInCypherWithNullLast() {
        assertAscending(Map.of("a", 1L), List.of(), "", false, true, -1L, Values.NULL);
    }

    @Test
    void integersAndFloatsSortTogetherWithNanAboveThem() {
        assertAscending(
                Double.NEGATIVE_INFINITY, -1L, -0.5, 0L, 0x1p53, (1L << 53) + 1, Double.POSITIVE_INFINITY, Double.NaN);
    }

    @Test
    void stringsSortByCodePoints() {
        assertAscending("", "Z", "a", "ab", "ﬁ", "😀");
    }

    @Test
    void listsSortByTheirFirstDifference() {
        assertAscending(List.of(), List.of("a"), List.of(1L), List.of(1L, 2L), List.of(1L, Values.NULL), List.of(2L));
    }

    @Test
    void equalValuesShareAHashKeyAtAnyDepth() {
        assertThat(Values.key(List.of(Map.of("a", 1.0), -0.0))).isEqualTo(Values.key(List.of(Map.of("a", 1L), 0L)));
        assertThat(Values.key(0x1p63)).isNotEqualTo(Values.key(Long.MAX_VALUE));
    }
}
