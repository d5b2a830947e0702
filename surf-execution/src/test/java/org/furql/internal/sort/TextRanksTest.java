package org.furql.internal.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRanksTest {
    @ParameterizedTest
    @CsvSource({
        "'', 11, ab",
        "same, 11, ab\u00fe\u00ff\u0100\u4e00",
        "'', 80, a",
        "'', 6, \u4e00\u4e01",
        "x, 60, aaaaaaaaaaaaaaab"
    })
    void rankIsTheNumberOfTextsThatComeBefore(String start, int longest, String units) {
        Random random = new Random(longest);
        String[] texts = Stream.generate(() -> start
                        + random.ints(random.nextInt(longest), 0, units.length() + 1)
                                .mapToObj(unit -> unit == units.length() ? "\0" : units.substring(unit, unit + 1))
                                .collect(Collectors.joining()))
                .limit(3_000)
                .toArray(String[]::new);
        List<String> sorted = Stream.of(texts).sorted().toList();

        assertThat(TextRanks.of(texts, String::compareTo))
                .isEqualTo(Stream.of(texts).mapToInt(sorted::indexOf).toArray());
    }
}
