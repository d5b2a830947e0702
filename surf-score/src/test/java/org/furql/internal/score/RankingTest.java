package org.furql.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static final Comparator<Integer> BY_TENS = Comparator.comparingInt(item -> item / 10);

    @Property(seed = "1")
    void keepsTheStartOfAFullStableSort(
            @ForAll List<@IntRange(max = 99) Integer> items, @ForAll @IntRange(min = 1, max = 40) int capacity) {
        Ranking<Integer> ranking = new Ranking<>(capacity, BY_TENS);
        items.forEach(ranking::offer);

        List<Integer> expected = items.stream().sorted(BY_TENS).limit(capacity).toList();
        assertThat(ranking.ranked()).isEqualTo(expected);
        assertThat(ranking.last())
                .isEqualTo(expected.stream().skip(capacity - 1).findFirst());
    }

    @Test
    void unlimitedRankingReservesNoRoom() {
        Ranking<Integer> ranking = new Ranking<>(Long.MAX_VALUE, BY_TENS);
        List.of(30, 10).forEach(ranking::offer);

        assertThat(ranking.ranked()).containsExactly(10, 30);
    }

    @Test
    void rankingWithoutRoomIsRefused() {
        assertThatThrownBy(() -> new Ranking<>(0, BY_TENS)).hasMessageContaining("not 0");
    }
}
