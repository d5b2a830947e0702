package org.furql.internal.bench.peers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DegreesTest {
    private static final Degrees EXPECTED = new Degrees(Map.of("7", 0.5, "8", 0.25));

    @Test
    void differentDegreeIsNoticed() {
        assertThatThrownBy(() -> EXPECTED.require("Q1", new Degrees(Map.of("7", 0.501, "8", 0.25))))
                .hasMessageContaining("7 has the degree 0.501 for 0.5");
    }

    @Test
    void missingAnswerIsNoticed() {
        assertThatThrownBy(() -> EXPECTED.require("Q1", new Degrees(Map.of("7", 0.5))))
                .hasMessageContaining("8 has the degree 0.0 for 0.25");
    }

    @Test
    void furtherAnswerIsNoticed() {
        assertThatThrownBy(() -> EXPECTED.require("Q1", new Degrees(Map.of("7", 0.5, "8", 0.25, "9", 0.1))))
                .hasMessageContaining("9 has the degree 0.1 for 0.0");
    }

    @Test
    void repeatedAnswerIsNoticed() {
        assertThatThrownBy(() -> Degrees.ranked(2, i -> "7", i -> 0.5)).hasMessageContaining("twice");
    }

    @Test
    void listThatIsNotRankedIsNoticed() {
        assertThatThrownBy(() -> Degrees.ranked(2, Integer::toString, i -> 0.5 + i / 10.0))
                .hasMessageContaining("ranked below a worse one");
    }
}
