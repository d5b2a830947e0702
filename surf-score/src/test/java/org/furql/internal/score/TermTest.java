package org.furql.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermTest {
    @ParameterizedTest
    @CsvSource({"-Infinity, 0", "10, 0", "15, 0.5", "20, 1", "30, 1", "35, 0.75", "50, 0", "Infinity, 0"})
    void trapezoidRisesStaysAndFalls(double value, double degree) {
        assertThat(new Trapezoid(10, 20, 30, 50).degree(value)).isEqualTo(degree);
    }

    @Test
    void openSideReachesInfinity() {
        assertThat(Trapezoid.rising(2, 5).degree(Double.POSITIVE_INFINITY)).isEqualTo(1);
        assertThat(Trapezoid.falling(25, 40).degree(Double.NEGATIVE_INFINITY)).isEqualTo(1);
    }

    @Test
    void stepIncludesItsPointAndNothingBeyond() {
        Trapezoid point = new Trapezoid(3, 3, 3, 3);

        assertThat(DoubleStream.of(Math.nextDown(3.0), 3, Math.nextUp(3.0)).map(point::degree))
                .containsExactly(0.0, 1.0, 0.0);
    }

    @Test
    void verySquaresAndSomewhatTakesTheRoot() {
        Trapezoid high = Trapezoid.rising(0, 4);

        assertThat(new Term(high, 2).degree(1)).isEqualTo(0.0625);
        assertThat(new Term(high, 0.5).degree(1)).isEqualTo(0.5);
        assertThat(Term.of(high).degree(1)).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1, 3, 4",
        "1, 3, 2, 4",
        "1, 2, 4, 3",
        "NaN, 1, 2, 3",
        "-Infinity, 1, 2, 3",
        "-1e308, 1e308, 1e308, 1e308"
    })
    void breakpointsOutOfOrderOrWithAnEndlessSlopeAreRefused(double a, double b, double c, double d) {
        assertThatThrownBy(() -> new Trapezoid(a, b, c, d))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(a + ", " + b);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void powerThatNoHedgeGivesIsRefused(double power) {
        assertThatThrownBy(() -> new Term(Trapezoid.rising(0, 1), power)).hasMessageContaining("power: " + power);
    }
}
