package org.furql.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SumTest {
    @Test
    void millionTenthsDoNotDrift() {
        double[] tenths = new double[1_000_000];
        Arrays.fill(tenths, 0.1);

        assertThat(Sum.of(tenths)).isEqualTo(100_000.0);
    }
}
